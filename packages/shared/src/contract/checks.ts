// Checks that any resource's contract can use.
import { expect } from 'vitest';
import { newUser, uniqueWord } from './client';

/** Each pair is a name as it may be pasted, and a plain spelling that counts as the same. */
export const SAME_NAMES = [
  ['Tea\u200bpot', 'teapot'],
  ['می\u200cخک', 'میخک'],
  ['مُحَمَّد', 'محمد'],
];

/** What each feed heard since the last call. They keep order, so a marker shows when that is all. */
export async function heardBy(feeds, client) {
  const marker = { topic: 'users', id: (await client.send('POST', '/users', newUser())).body.id };
  await expect
    .poll(() => feeds.map(({ messages }) => messages.at(-1)), { timeout: 10_000 })
    .toEqual(feeds.map(() => marker));
  return feeds.map(({ messages }) => messages.splice(0).slice(0, -1));
}

/** No write goes through with a false precondition, and a repeat still gets its answer. */
export async function expectPreconditions(api, writes) {
  for (const [method, path, body] of writes) {
    const route = JSON.stringify([method, path]);
    const key = { 'Idempotency-Key': uniqueWord() };
    const send = (headers) => api.send(method, path, body, { ...key, ...headers });
    const refusals = [
      await send({ 'If-Match': '"999"' }),
      await send({ 'If-Match': '' }),
      await send({ 'If-Match': '*', 'If-None-Match': '*' }),
      await send({ 'If-Match': '*', 'If-None-Match': 'unquoted' }),
    ];
    expect([route, ...refusals.map(({ status }) => status)]).toEqual([
      route,
      412,
      method === 'PATCH' ? 428 : 400,
      412,
      400,
    ]);

    const first = await send({ 'If-Match': '*', 'If-None-Match': '"999"' });
    expect([route, first.status < 300]).toEqual([route, true]);
    for (const headers of [{ 'If-Match': '' }, { 'If-Match': '"999"', 'If-None-Match': '*' }]) {
      expect(await send(headers)).toMatchObject({ status: first.status, body: first.body });
    }
  }
}

/** A new record has a Location, and an ETag that If-Match takes back. */
export async function expectTags(client, path: string, fields) {
  const key = { 'Idempotency-Key': uniqueWord() };
  const created = await client.send('POST', path, fields, key);
  const repeated = await client.send('POST', path, fields, key);
  const url = `${path}/${created.body.id}`;
  const read = await client.send('GET', url);
  const patched = await client.send('PATCH', url, {}, { 'If-Match': read.headers.get('ETag') });

  const location = new URL(client.baseUrl + url).pathname;
  expect(
    [created, repeated, read, patched].map(({ headers }) => [
      headers.get('ETag'),
      headers.get('Location'),
    ]),
  ).toEqual([
    ['"1"', location],
    ['"1"', location],
    ['"1"', null],
    ['"2"', null],
  ]);
}
