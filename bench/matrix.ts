// `npm run matrix` plays every scenario on every implementation, and on each textbook version with
// its small fix, in Chromium against the real API. It records the outcomes, and rewrites the docs'
// tables from them.
import { chromium, type Page } from '@playwright/test';
import { chromiumOptions } from '../apps/web/e2e/chromium';
import type { Runs } from '../apps/web/src/lab/matrix/matrix';
import { serveHarness } from './serve-harness';
import { countFixLines, findPatches, makeFixedCopy } from './small-fixes';
import { MATRIX_FILE } from './tables';
import { writeRecord } from './write-record';

async function withHarness(checkout: string, work: (page: Page) => Promise<void>): Promise<void> {
  await using server = await serveHarness(checkout);
  await using browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage();
  page.on('console', (message) => message.type() === 'info' && console.log(message.text()));
  await page.goto(`${server.url}/harness`);
  await work(page);
}

function playAll(page: Page, id: string, title = id) {
  console.log(title);
  return page.evaluate((which) => window.harness.playAll(which), id);
}

const runs: Runs = { outcomes: {}, failedAt: {}, smallFixes: {} };

using copy = makeFixedCopy();
await withHarness(copy.folder, async (page) => {
  for (const [id, patch] of Object.entries(findPatches())) {
    const { outcomes } = await playAll(page, id, `${id}, with its small fix`);
    runs.smallFixes[id] = { ...countFixLines(patch), outcomes };
  }
});

await withHarness('.', async (page) => {
  for (const { id } of await page.evaluate(() => window.harness.implementations())) {
    ({ outcomes: runs.outcomes[id], failedAt: runs.failedAt[id] } = await playAll(page, id));
  }
  await writeRecord(
    MATRIX_FILE,
    await page.evaluate((all) => window.harness.buildMatrix(all), runs),
  );
});
