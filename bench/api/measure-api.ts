import { join } from 'node:path';
import { endpoints } from '@state-lab/shared';
import type { ApiSize, Load, Spread } from '../../apps/web/src/lab/scorecard/results';
import { findBinaries, withCluster } from '../../scripts/postgres-cluster';
import { temporaryFolder } from '../../scripts/temporary-folder';
import { seedUsers } from '../seed-users';
import { interleave, ratioOf, spreadOf } from '../spread';
import { applyLoad } from './load';
import { startCeiling, startJsonServer, startStateLab, type Server } from './servers';
import { measureWorstSearches } from './worst-searches';

const SIZES = [10_000, 100_000, 1_000_000];
const POSTGRES_SIZE = 100_000;
const SAMPLE_USERS = 240;
const JSON_SERVER_LIMIT = 100_000;
const DURATION = 1000;
const RATIO_ROUNDS = 21;

/** Our path for each request and, where it is compared, json-server's query for the same rows. */
function requestsAt(
  users: number,
  byCursor: string,
): { name: string; path: string; peer?: string }[] {
  const list = (name: string, query: string, peer?: string) => ({
    name,
    path: `/users?${query}`,
    peer,
  });
  const compared = (name: string, query: string) =>
    list(
      name,
      query,
      `${query.replace(/\b(page|sort)=/g, '_$1=')}${query.includes('page=') ? '' : '&_page=1'}&_limit=10`,
    );
  return [
    compared('Page 2 by name', 'sort=name&page=2'),
    ...['email', 'role', 'status', 'age', 'createdAt'].map((sort) =>
      list(`Page 2 by ${sort}, descending`, `sort=${sort}&order=desc&page=2`),
    ),
    list('A search for one user: "lukasz"', 'q=lukasz'),
    list('A search for a full name: "zoe novak"', 'q=zoe+novak'),
    compared('A search for a first name: "viktor"', 'q=viktor&sort=name'),
    compared('A search that matches all: "example"', 'q=example&sort=name'),
    compared('A search of two letters: "zo"', 'q=zo&sort=name'),
    compared('Two filters, by age', 'role=admin&status=invited&sort=age'),
    compared('The middle page', `sort=name&page=${users / 20}`),
    { name: 'The middle page, by cursor', path: byCursor },
    { name: 'The summary', path: '/users/summary', peer: 'status=active&_page=1&_limit=1' },
  ];
}

async function middleByCursor(api: string, users: number): Promise<string> {
  const before = await fetch(`${api}/users?page=${users / 20 - 1}`);
  return `/users?cursor=${endpoints.listUsers.response.parse(await before.json()).nextCursor}`;
}

/** In many short turns, since three long ones are too noisy to compare two rates this close. */
async function compareRates(url: string, base: string): Promise<Spread> {
  const rates = await interleave(
    'By cursor, and the first page',
    RATIO_ROUNDS,
    [url, base],
    async (each) => (await applyLoad(each, DURATION / 4)).rate,
  );
  return ratioOf(rates.get(url) ?? [], rates.get(base) ?? []);
}

async function measureSize(
  database: string,
  databaseUrl: string,
  users: number,
  peer?: Server,
): Promise<ApiSize> {
  await using ours = await startStateLab(databaseUrl);
  await using ceiling = await startCeiling();
  const api = `${ours.url}/api`;
  let memory = 0;

  const byCursor = await middleByCursor(api, users);
  const requests = requestsAt(users, byCursor).map(({ name, path, peer: query }) => ({
    name,
    url: api + path,
    peerUrl: peer && query && `${peer.url}/users?${query}`,
  }));
  for (const url of [ceiling.url, `${api}/users`]) await applyLoad(url, 3 * DURATION);
  const urls = [
    ceiling.url,
    ...requests.flatMap(({ url, peerUrl }) => (peerUrl ? [url, peerUrl] : [url])),
  ];
  const samples = await interleave(
    `${users.toLocaleString('en')} users on ${database}`,
    3,
    urls,
    async (url) => {
      const sample = await applyLoad(url, DURATION);
      memory = Math.max(memory, ours.memory());
      return sample;
    },
  );
  const overFirstPage = await compareRates(api + byCursor, `${api}/users`);

  function loadAt(url: string): Load {
    const all = samples.get(url) ?? [];
    return {
      rate: spreadOf(all.map(({ rate }) => rate)),
      p99: spreadOf(all.map(({ p99 }) => p99)),
    };
  }
  return {
    database,
    users,
    memory: Math.round(memory),
    ceiling: loadAt(ceiling.url),
    requests: requests.map(({ name, url, peerUrl }) => ({
      name,
      load: loadAt(url),
      jsonServer: peerUrl ? loadAt(peerUrl) : undefined,
      overFirstPage: url === api + byCursor ? overFirstPage : undefined,
    })),
    worstSearches: await measureWorstSearches(api),
  };
}

async function measureSqlite(): Promise<ApiSize[]> {
  using data = temporaryFolder();
  const databasePath = join(data.folder, 'api.db');
  const sizes: ApiSize[] = [];
  for (const users of SIZES) {
    seedUsers(databasePath, users - (sizes.at(-1)?.users ?? SAMPLE_USERS));
    await using peer =
      users <= JSON_SERVER_LIMIT ? await startJsonServer(data.folder, databasePath) : undefined;
    sizes.push(await measureSize('SQLite', databasePath, users, peer));
  }
  return sizes;
}

export async function measureApi(): Promise<ApiSize[]> {
  const sizes = await measureSqlite();
  if (!findBinaries()) {
    console.log('PostgreSQL is not installed, so it is left out.');
    return sizes;
  }
  return withCluster(async (url) => {
    seedUsers(url, POSTGRES_SIZE - SAMPLE_USERS);
    return [...sizes, await measureSize('PostgreSQL', url, POSTGRES_SIZE)];
  });
}
