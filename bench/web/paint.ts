import type { Browser, Page } from '@playwright/test';

const WARM_UPS = 6;

type Interaction = 'page' | 'status';

/**
 * Runs in the page. The event is sent at the start of a frame, so that no time goes on waiting for
 * the next one, and the clock is read once a frame with the result has been painted. For a
 * page turn, that is the frame with its last row. Resolves to milliseconds.
 */
async function timeToPaint(interaction: Interaction): Promise<number> {
  const select = document.querySelector('tbody select');
  if (!(select instanceof HTMLSelectElement)) throw new Error('There are no rows.');
  const { status } = select.dataset;
  const lastRow = document.querySelector('tbody tr:last-child');
  const button =
    document.querySelector<HTMLElement>('[aria-label="Previous page"][aria-disabled=false]') ??
    document.querySelector<HTMLElement>('[aria-label="Next page"]');

  await new Promise(requestAnimationFrame);
  const start = performance.now();
  if (interaction === 'page') {
    button?.click();
  } else {
    select.value = status === 'active' ? 'invited' : 'active';
    select.dispatchEvent(new Event('change', { bubbles: true }));
  }

  while (true) {
    // Whatever is rendered in microtasks still makes this frame.
    for (let turn = 0; turn < 50; turn += 1) await Promise.resolve();
    if (interaction === 'page' ? !lastRow?.isConnected : select.dataset.status !== status) break;
    await new Promise(requestAnimationFrame);
  }

  // The first task after the frame, ahead of any work that was put off until then.
  await scheduler.postTask(() => {}, { priority: 'user-blocking' });
  return performance.now() - start;
}

async function time(page: Page, interaction: Interaction, rest: number): Promise<number> {
  // Slowing a page down keeps a core busy, so only the one being measured is slowed.
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const times = await page.evaluate(timeToPaint, interaction);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await devtools.detach();
  await page.waitForTimeout(rest);
  return times;
}

/** The rest lets the browser finish with one page before the next is timed. */
export const timePageTurn = (page: Page): Promise<number> => time(page, 'page', 200);

/** The rest lets every page hear of the change and refetch. */
export const timeStatusChange = (page: Page): Promise<number> => time(page, 'status', 500);

/**
 * A cached page is fetched again once it is 30 seconds old. With the date running, the share of
 * turns that also start a request would depend on how long a round of the benchmark takes.
 */
const STOP_THE_DATE = `{
  const now = Date.now();
  Date = class extends Date {
    static now = () => now;
    constructor(time = now) { super(time); }
  };
}`;

/** Opens and warms a dashboard, at an address such as `http://127.0.0.1:3000/redux`. */
export async function openForPaint(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage();
  await page.addInitScript(STOP_THE_DATE);
  await page.goto(`${url}/users?pageSize=25`, { waitUntil: 'networkidle' });
  for (let turn = 0; turn < WARM_UPS; turn += 1) await timePageTurn(page);
  return page;
}
