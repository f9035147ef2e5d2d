import type { Browser, Page } from '@playwright/test';
import { PAGE_TURNS, type Measured } from '../../apps/web/src/lab/scorecard/results';
import { interleave, ratioOf, spreadOf } from '../spread';
import { EARLIER_IDS } from './earlier-release';
import { openForPaint, timePageTurn, timeStatusChange } from './paint';

/** Adds the times to paint to each subject's metrics. One of the subjects is "local". */
export async function measurePaint(
  browser: Browser,
  subjects: Measured[],
  urls: { now: string; earlier: string | undefined },
): Promise<void> {
  const pages = new Map<string, Page>();
  for (const { id } of subjects) {
    pages.set(id, await openForPaint(browser, `${urls.now}/${id}`));
    if (urls.earlier && EARLIER_IDS.includes(id)) {
      pages.set(`earlier ${id}`, await openForPaint(browser, `${urls.earlier}/${id}`));
    }
  }
  // Every name that is asked for was given above.
  const pageOf = (name: string) => pages.get(name)!;

  const turns = await interleave('Page turn', PAGE_TURNS, [...pages.keys()], (name) =>
    timePageTurn(pageOf(name)),
  );
  const timesOf = (name: string) => turns.get(name)?.map(({ first }) => first) ?? [];
  for (const { id, metrics } of subjects) {
    metrics.pagePaint = spreadOf(timesOf(id));
    metrics.wholePage = spreadOf(turns.get(id)?.map(({ whole }) => whole) ?? []);
    if (id !== 'local') metrics.overLocal = ratioOf(timesOf(id), timesOf('local'));
    if (turns.has(`earlier ${id}`)) {
      metrics.overEarlier = ratioOf(timesOf(id), timesOf(`earlier ${id}`));
    }
  }

  const changes = await interleave('Status change', 61, subjects, ({ id }) =>
    timeStatusChange(pageOf(id)),
  );
  for (const [{ metrics }, times] of changes) {
    metrics.statusPaint = spreadOf(times.map(({ first }) => first));
  }
  for (const page of pages.values()) await page.close();
}
