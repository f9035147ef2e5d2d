import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { startBuiltServer } from '../../apps/web/e2e/built-server';
import { chromiumOptions } from '../../apps/web/e2e/chromium';
import type { Measured, MetricId, Results } from '../../apps/web/src/lab/scorecard/results';
import { temporaryFolder } from '../../scripts/temporary-folder';
import { seedUsers } from '../seed-users';
import { serveHarness } from '../serve-harness';
import { interleave, spreadOf } from '../spread';
import { countLines } from './lines';
import { measurePaint } from './measure-paint';
import { measureQueue } from './measure-queue';
import { measureHeap, measureScript } from './page-weight';

export async function measureWeb({
  date,
  machine,
}: Pick<Results['web'], 'date' | 'machine'>): Promise<Results['web']> {
  using data = temporaryFolder();
  const DATABASE_URL = join(data.folder, 'web.db');
  seedUsers(DATABASE_URL, 11_000 - 240);
  await using app = await startBuiltServer({ DATABASE_URL });
  await using harness = await serveHarness();
  await using browser = await chromium.launch(chromiumOptions());

  const page = await browser.newPage();
  await page.goto(`${harness.url}/harness`);
  const registered = await page.evaluate(() => window.harness.implementations());
  const implementations: Measured[] = registered.map(({ id, name }) => ({
    id,
    name,
    metrics: {},
  }));
  const local: Measured = { id: 'local', name: 'Local state', metrics: {} };

  async function record(
    title: string,
    rounds: number,
    measure: (id: string) => Promise<Partial<Record<MetricId, number>>>,
    subjects = implementations,
  ): Promise<void> {
    for (const [{ metrics }, samples] of await interleave(title, rounds, subjects, ({ id }) =>
      measure(id),
    )) {
      const entries = samples.flatMap((sample) => Object.entries(sample));
      for (const [metric] of entries) {
        metrics[metric] = spreadOf(
          entries.filter(([each]) => each === metric).map(([, value]) => value),
        );
      }
    }
  }

  await measurePaint(browser, [...implementations, local], harness.url);

  await record('Size', 1, async (id) => ({
    ...countLines(id),
    script: await measureScript(browser, `${app.url}/${id}/users`),
  }));

  await record('Journey', 3, async (id) => {
    const { bytes, ...counts } = await page.evaluate((which) => window.harness.journey(which), id);
    return { ...counts, bytes: bytes / 1000 };
  });

  // Only the hardened versions have a queue.
  const hardened = implementations.filter((_, index) => !registered[index]?.textbookOf);
  await record('Queue', 3, (id) => measureQueue(browser, `${harness.url}/${id}/shop`), hardened);

  await record('Heap', 1, (id) => measureHeap(browser, `${app.url}/${id}/users`));

  return { date, machine: `${machine} and Chromium ${browser.version()}`, implementations, local };
}
