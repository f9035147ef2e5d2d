import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';

/** In kB. */
export async function measureScript(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  const scripts: Promise<Buffer>[] = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.body()),
  );
  await page.goto(url, { waitUntil: 'networkidle' });
  const bodies = await Promise.all(scripts);
  await page.close();
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

/** Runs in the page. */
async function turnPages(count: number): Promise<void> {
  for (let turn = 0; turn < count; turn += 1) {
    const first = document.querySelector('tbody tr');
    const landed = new Promise<void>((resolve) => {
      new MutationObserver((_changes, observer) => {
        if (document.querySelector('tbody tr') === first) return;
        observer.disconnect();
        resolve();
      }).observe(document.body, { subtree: true, childList: true });
    });
    document.querySelector<HTMLElement>('[aria-label="Next page"]')?.click();
    await landed;
  }
}

/** In MB. */
export async function measureHeap(
  browser: Browser,
  url: string,
): Promise<{ heap100: number; heap1000: number }> {
  const page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  await page.goto(url, { waitUntil: 'networkidle' });
  // Painting a thousand pages would take long, and adds nothing to this heap.
  await page.evaluate(() => (document.body.hidden = true));

  async function heapAfter(pages: number): Promise<number> {
    await page.evaluate(turnPages, pages);
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  }
  const heaps = { heap100: await heapAfter(100), heap1000: await heapAfter(900) };
  await page.close();
  return heaps;
}
