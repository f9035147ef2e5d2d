import { expect, test, vi } from 'vitest';
import { judge } from '@/sync/answers';
import { createApiClient } from './api-client';

const clientOver = (fetch, { online = true, timeout = 10_000 } = {}) =>
  createApiClient('/api', { fetch, online: { isOnline: () => online } }, timeout);

const hang = (_url, { signal }) =>
  new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
const unreachable = () => Promise.reject(new TypeError('Failed to fetch'));

test('a write carries a key and its version', async () => {
  const fetch = vi.fn(async () => new Response(null, { status: 204 }));
  await clientOver(fetch)('deleteUser', { params: { id: 7 }, version: 3 });

  expect(fetch).toHaveBeenCalledWith(
    '/api/users/7',
    expect.objectContaining({
      method: 'DELETE',
      headers: { 'Idempotency-Key': expect.stringMatching(/^[\da-f-]{36}$/), 'If-Match': '"3"' },
    }),
  );
});

test('a search travels as text', async () => {
  const fetch = vi.fn(async () =>
    Response.json({ items: [], pageSize: 10, total: 0, nextCursor: null }),
  );
  await clientOver(fetch)('listUsers', { query: { q: 'a&role=admin#', role: undefined } });

  expect(fetch.mock.calls[0][0]).toBe('/api/users?q=a%26role%3Dadmin%23');
});

/** The failure's code, and whether it is worth retrying. */
async function failureOf(send) {
  const { status, error, isLasting } = await judge(send, new AbortController().signal);
  return [error.code, status === 'delayed' && !isLasting];
}

test.each([
  ['network', true, clientOver(unreachable)],
  ['offline', false, clientOver(unreachable, { online: false })],
  ['timeout', true, clientOver(hang, { timeout: 1 })],
  ['unexpected', true, clientOver(async () => Response.json({ total: 'many' }))],
  ['http_error', true, clientOver(async () => new Response('<html>', { status: 502 }))],
  ['http_error', false, clientOver(async () => new Response('<html>', { status: 403 }))],
])('fails with %s (worth retrying: %s)', async (code, retry, api) => {
  expect(await failureOf(() => api('getUserSummary', {}))).toEqual([code, retry]);
});

test('a bug in a call is not taken for a failure of the network', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const send = () => clientOver(vi.fn())('createUser', { body: { age: 1n } });
  expect(await failureOf(send)).toEqual(['bug', false]);
});

test('an abort is passed on, and is not a failure of the network', async () => {
  const controller = new AbortController();
  const call = clientOver(hang)('getUserSummary', { signal: controller.signal });
  controller.abort();
  await expect(call).rejects.toMatchObject({ name: 'AbortError' });
});
