import type { Browser, Page } from '@playwright/test';
import { PAGE_TURNS, type Measured } from '../../apps/web/src/lab/scorecard/results';
import { interleave, ratioOf, spreadOf } from '../spread';
import { openForPaint, timePageTurn, timeStatusChange } from './paint';

/** Adds the times to paint to each subject's metrics. One of the subjects is "local". */
export async function measurePaint(
  browser: Browser,
  subjects: Measured[],
  url: string,
): Promise<void> {
  const pages = new Map<string, Page>();
  for (const { id } of subjects) pages.set(id, await openForPaint(browser, `${url}/${id}`));
  // Every name that is asked for was given above.
  const pageOf = (name: string) => pages.get(name)!;

  const turns = await interleave('Page turn', PAGE_TURNS, [...pages.keys()], (name) =>
    timePageTurn(pageOf(name)),
  );
  const timesOf = (name: string) => turns.get(name) ?? [];
  for (const { id, metrics } of subjects) {
    metrics.pagePaint = spreadOf(timesOf(id));

    if (id !== 'local') metrics.overLocal = ratioOf(timesOf(id), timesOf('local'));
  }

  const changes = await interleave('Status change', 61, subjects, ({ id }) =>
    timeStatusChange(pageOf(id)),
  );
  for (const [{ metrics }, times] of changes) {
    metrics.statusPaint = spreadOf(times);
  }
  for (const page of pages.values()) await page.close();
}
