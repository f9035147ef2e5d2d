import { controlNetwork } from '@state-lab/races/msw';
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { useEffect, useState } from 'react';
import { afterAll, afterEach, expect, test } from 'vitest';
import { useLatestRead } from './latest-read';

const network = controlNetwork([
  http.get('http://shop.test/search/:query', ({ params }) => new Response(params.query)),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  cleanup();
  await network.reset();
});

const find = async (query, signal) =>
  (await fetch(`http://shop.test/search/${query}`, { signal })).text();
const findWithoutAbort = (query) => find(query);
const search = (useRead, read) => renderHook((q) => useRead(q, read), { initialProps: 'tea' });

// The usual fetch in an Effect, with an ignore flag.
function useData(query, read) {
  const [data, setData] = useState();
  useEffect(() => {
    let ignore = false;
    void read(query).then((answer) => ignore || setData(answer));
    return () => void (ignore = true);
  }, [query, read]);
  return { data };
}

// The form that the flag is there to mend.
function useDataWithoutCleanup(query, read) {
  const [data, setData] = useState();
  useEffect(() => void read(query).then(setData), [query, read]);
  return { data };
}

async function answerBackwards(useRead) {
  const slow = network.holdAnswer('GET /search/tea');
  const { result, rerender } = search(useRead, findWithoutAbort);
  await slow.caught();
  rerender('jam');
  await waitFor(() => expect(result.current.data).toBe('jam'));
  await act(() => slow.release());
  return result.current.data;
}

async function moveOn(useRead) {
  const slow = network.holdAnswer('GET /search/jam');
  const { result, rerender } = search(useRead, find);
  await waitFor(() => expect(result.current.data).toBe('tea'));
  rerender('jam');
  await slow.caught();
  return result.current;
}

test('without it, a late answer replaces the right one', async () => {
  expect(await answerBackwards(useDataWithoutCleanup)).toBe('tea');
});

test('without it, even with an ignore flag, the old answer passes for the new one', async () => {
  expect(await moveOn(useData)).toEqual({ data: 'tea' });
});

test('with it, a late answer never shows, and the old one is marked', async () => {
  expect(await answerBackwards(useLatestRead)).toBe('jam');
  expect(await moveOn(useLatestRead)).toEqual({ data: 'tea', isLoading: true });
});

test('with it, only the latest query can fail', async () => {
  const slow = network.holdRequest('GET /search/:query', { times: 2 });
  network.fail('GET /search/jam');
  const { result, rerender } = search(useLatestRead, find);
  await slow.caught();
  rerender('jam');
  await act(() => slow.caught(2).then(network.settled));
  expect(network.requests()).toMatchObject([{ state: 'aborted' }, { state: 'held' }]);
  expect(result.current).toEqual({ isLoading: true });
  await act(() => slow.release());
  expect(result.current).toEqual({ error: expect.any(TypeError), isLoading: false });
});
