import type { Browser } from '@playwright/test';
import { QUEUE_LENGTHS, type MetricId } from '../../apps/web/src/lab/scorecard/results';

/** Runs in the page. Each press has a task of its own, as a person's would, so each is rendered. */
async function press(count: number): Promise<void> {
  for (let done = 0; done < count; done += 1) {
    const name = done % 2 === 0 ? 'Increase Apron' : 'Decrease Apron';
    document.querySelector<HTMLElement>(`[aria-label="${name}"]`)?.click();
    await scheduler.postTask(() => {});
  }
}

/** In milliseconds of the page's thread. */
async function timeQueue(
  browser: Browser,
  url: string,
  length: number,
): Promise<{ make: number; send: number }> {
  await using context = await browser.newContext();
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function cpuOf(work: () => Promise<unknown>): Promise<number> {
    const read = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'TaskDuration',
      )?.value ?? NaN;
    const start = await read();
    await work();
    return ((await read()) - start) * 1000;
  }

  async function fillAndDrain(count: number): Promise<{ make: number; send: number }> {
    await context.setOffline(true);
    const make = await cpuOf(() => page.evaluate(press, count));
    await page.getByText(`${count.toLocaleString('en')} changes are waiting`).waitFor();
    const send = await cpuOf(async () => {
      await context.setOffline(false);
      await page.waitForFunction(() => localStorage.length === 1, null, {
        polling: 250,
        timeout: 300_000,
      });
    });
    return { make, send };
  }

  await page.goto(url);
  await page.getByLabel('Add Apron to cart').click();
  await page.waitForFunction(() => localStorage.length === 1);
  // Without a warm-up, compiling the code would count against the short queue, and flatter the ratio.
  await fillAndDrain(QUEUE_LENGTHS[0]);
  return await fillAndDrain(length);
}

/** `url` is a Shop screen, on a server with no rate limit. */
export async function measureQueue(
  browser: Browser,
  url: string,
): Promise<Partial<Record<MetricId, number>>> {
  const short = await timeQueue(browser, url, QUEUE_LENGTHS[0]);
  const long = await timeQueue(browser, url, QUEUE_LENGTHS[1]);
  return { queueMaking: long.make / short.make, queueSending: long.send / short.send };
}
