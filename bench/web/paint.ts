import type { Browser, Page } from '@playwright/test';

const WARM_UPS = 6;

/**
 * Runs in the page. The event is sent at the start of a frame, so that no time goes on waiting for
 * the next one, and the clock stops once a frame with the result has been painted.
 */
async function timeToPaint(interaction: 'page' | 'status'): Promise<number> {
  const select = document.querySelector('tbody select');
  if (!(select instanceof HTMLSelectElement)) throw new Error('There are no rows.');
  const { status } = select.dataset;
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
    if (!select.isConnected || select.dataset.status !== status) break;
    await new Promise(requestAnimationFrame);
  }
  // The first task after the frame, ahead of any work that was put off until then.
  await scheduler.postTask(() => {}, { priority: 'user-blocking' });
  return performance.now() - start;
}

async function time(page: Page, interaction: 'page' | 'status', rest: number): Promise<number> {
  // Slowing a page down keeps a core busy, so only the one being measured is slowed.
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const milliseconds = await page.evaluate(timeToPaint, interaction);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await devtools.detach();
  await page.waitForTimeout(rest);
  return milliseconds;
}

export const timePageTurn = (page: Page): Promise<number> => time(page, 'page', 100);

/** The rest lets every page hear of the change and refetch. */
export const timeStatusChange = (page: Page): Promise<number> => time(page, 'status', 500);

/** Opens and warms a page for each implementation. Returns a function that finds it by id. */
export async function openForPaint(
  browser: Browser,
  url: string,
  ids: string[],
): Promise<(id: string) => Page> {
  const pages = new Map<string, Page>();
  for (const id of ids) {
    const page = await browser.newPage();
    await page.goto(`${url}/${id}/users?pageSize=25`, { waitUntil: 'networkidle' });
    for (let turn = 0; turn < WARM_UPS; turn += 1) await timePageTurn(page);
    pages.set(id, page);
  }
  // Every id that is asked for was given above.
  return (id) => pages.get(id)!;
}
