import { controlNetwork } from '@state-lab/races/msw';
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { useEffect, useState } from 'react';
import { afterAll, afterEach, expect, test } from 'vitest';
import { useCachedPage } from './page-cache';

let pages;
const network = controlNetwork([
  http.get('http://shop.test/pages/:key', ({ params }) => new Response(pages[params.key])),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  cleanup();
  await network.reset();
});

const getPage = async (key) => (await fetch(`http://shop.test/pages/${key}`)).text();

// The usual fetch in an Effect, with an ignore flag.
function useData(key, read) {
  const [data, setData] = useState();
  useEffect(() => {
    let ignore = false;
    void read(key).then((answer) => ignore || setData(answer));
    return () => void (ignore = true);
  }, [key, read]);
  return { data };
}

async function visitThenGoBack(usePage, keys) {
  pages = { 1: 'page 1', 2: 'page 2', 3: 'page 3' };
  const { result, rerender } = renderHook((key) => usePage(key, getPage, 2), { initialProps: '1' });
  for (const key of keys) {
    rerender(key);
    await waitFor(() => expect(result.current.data).toBe(`page ${key}`));
  }
  const reread = network.holdRequest('GET /pages/1');
  rerender('1');
  await reread.caught();
  return { reread, result };
}

test('without it, a page seen before has to be waited for', async () => {
  const { result } = await visitThenGoBack(useData, ['1', '2']);
  expect(result.current.data).toBe('page 2');
});

test('with it, the page shows at once, and is read again', async () => {
  const { reread, result } = await visitThenGoBack(useCachedPage, ['1', '2']);
  expect(result.current.data).toBe('page 1');
  pages[1] = 'page 1, changed';
  await act(() => reread.release());
  expect(result.current.data).toBe('page 1, changed');
});

test('with it, the oldest page goes once the limit is passed', async () => {
  const { result } = await visitThenGoBack(useCachedPage, ['1', '2', '3']);
  expect(result.current.data).toBeUndefined();
});
