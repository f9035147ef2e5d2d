import { gzipSync } from 'node:zlib';
import type { Browser, CDPSession } from '@playwright/test';
import type { MetricId } from '../../apps/web/src/lab/scorecard/results';

/** In kB. */
export async function measureScript(browser: Browser, url: string): Promise<number> {
  await using page = await browser.newPage();
  const scripts: Promise<Buffer>[] = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.body()),
  );
  await page.goto(url, { waitUntil: 'networkidle' });
  const bodies = await Promise.all(scripts);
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

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  /** The fields of every node, end to end. The first field is the node's type. */
  nodes: number[];
}

/** Leaves out code, which grows as V8 optimizes it, and the browser's own objects. In bytes. */
async function weighData(devtools: CDPSession): Promise<number> {
  let text = '';
  const append = ({ chunk }: { chunk: string }) => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);

  // Chromium wrote it, in its own format.
  const { snapshot, nodes } = JSON.parse(text) as HeapSnapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const leftOut = new Set(['code', 'native'].map((type) => types[0].indexOf(type)));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (!leftOut.has(nodes[at] ?? 0)) bytes += nodes[at + fields.indexOf('self_size')] ?? 0;
  }
  return bytes;
}

/** In MB. */
export async function measureHeap(
  browser: Browser,
  url: string,
): Promise<Partial<Record<MetricId, number>>> {
  await using page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  await page.goto(url, { waitUntil: 'networkidle' });
  // Painting a thousand pages would take long, and adds nothing to this heap.
  await page.evaluate(() => (document.body.hidden = true));

  async function weighAfter(pages: number): Promise<[heap: number, data: number]> {
    await page.evaluate(turnPages, pages);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    return [usedSize / 1e6, (await weighData(devtools)) / 1e6];
  }
  const [heap100, data100] = await weighAfter(100);
  const [heap1000, data1000] = await weighAfter(900);
  return { heap100, heap1000, data100, data1000 };
}
