import { controlNetwork } from '@state-lab/races/msw';
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { useEffect, useState } from 'react';
import { afterAll, afterEach, expect, test } from 'vitest';
import { useLiveRead } from './invalidate-first-fetch';

let todos;
const network = controlNetwork([http.get('http://shop.test/todos', () => new Response(todos))]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  cleanup();
  await network.reset();
});

// It takes no signal, so an abandoned read is still answered.
const getTodos = async () => (await fetch('http://shop.test/todos')).text();
const listeners = new Set();
const onChange = (listener) => listeners.add(listener) && (() => void listeners.delete(listener));

// An Effect to fetch and an Effect to subscribe, each with its clean-up.
function useTwoEffects(read, subscribe) {
  const [data, setData] = useState();
  useEffect(() => {
    let ignore = false;
    void read().then((answer) => ignore || setData(answer));
    return () => void (ignore = true);
  }, [read]);
  useEffect(() => subscribe(() => read().then(setData)), [read, subscribe]);
  return { data };
}

async function changeDuringFirstFetch(useRead) {
  todos = 'old';
  const first = network.holdAnswer('GET /todos');
  const { result } = renderHook(() => useRead(getTodos, onChange));
  await first.caught();
  todos = 'new';
  for (const listener of listeners) listener();
  await waitFor(() => expect(result.current.data).toBe('new'));
  await act(() => first.release());
  return result.current.data;
}

test('without it, the old answer stays on show', async () => {
  expect(await changeDuringFirstFetch(useTwoEffects)).toBe('old');
});

test('with it, the new one does', async () => {
  expect(await changeDuringFirstFetch(useLiveRead)).toBe('new');
});
