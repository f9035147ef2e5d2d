import { setTimeout } from 'node:timers/promises';
import { userQuerySchema } from '@state-lab/shared';
import type { WorstSearch } from '../../apps/web/src/lab/scorecard/results';
import { interleave, spreadOf } from '../spread';

/** Too short for an index, narrowed by one, and matching everyone. */
const SEARCHES = ['zo', 'viktor', 'example'];
const SORTS = userQuerySchema.shape.sort.def.innerType.options;
const FINALISTS = 3;

async function time(url: string): Promise<number> {
  const start = performance.now();
  const response = await fetch(url);
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return performance.now() - start;
}

/** Of these, the slowest first. */
async function rank(title: string, rounds: number, urls: string[]) {
  const samples = await interleave(title, rounds, urls, time);
  return [...samples]
    .map(([url, times]) => ({ url, time: spreadOf(times) }))
    .toSorted((a, b) => b.time.median - a.time.median);
}

/** How long one user takes to read, while another client asks for the search again and again. */
async function waitBeside(search: string, api: string): Promise<number[]> {
  const waits: number[] = [];
  let isDone = false;
  async function keepSearching(): Promise<void> {
    while (!isDone) await time(search);
  }
  const searching = keepSearching();
  for (let sent = 0; sent < 25; sent += 1) {
    // Otherwise it would slip in just as each search ends.
    await setTimeout(5 + (sent % 5) * 7);
    waits.push(await time(`${api}/users/1`));
  }
  isDone = true;
  await searching;
  return waits;
}

async function measureSearch(api: string, q: string): Promise<WorstSearch> {
  const byName = `${api}/users?q=${q}`;
  // It is our own server's page.
  const { total } = (await (await fetch(byName)).json()) as { total: number };
  const pages = [0, 0.33, 0.67, 1, 1.4].map((share) =>
    Math.max(1, Math.floor((total * share) / 10)),
  );
  const all = SORTS.flatMap((sort) =>
    ['asc', 'desc'].flatMap((order) =>
      pages.map((page) => `${byName}&sort=${sort}&order=${order}&page=${page}`),
    ),
  );

  // The slowest of so many is partly the unluckiest, so the finalists are timed afresh.
  const finalists = (await rank(`Every list of "${q}"`, 3, all)).slice(0, FINALISTS);
  const final = await rank('The slowest of them', 15, [byName, ...finalists.map(({ url }) => url)]);
  const [worst, first] = [
    final.find(({ url }) => url !== byName),
    final.find(({ url }) => url === byName),
  ];
  if (!worst || !first) throw new Error('Nothing was timed.');
  return {
    query: new URL(worst.url).search.slice(1),
    time: worst.time,
    byName: first.time,
    wait: spreadOf(await waitBeside(worst.url, api)),
  };
}

export async function measureWorstSearches(api: string): Promise<WorstSearch[]> {
  const results: WorstSearch[] = [];
  for (const q of SEARCHES) results.push(await measureSearch(api, q));
  return results;
}
