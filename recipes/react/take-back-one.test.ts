import { controlNetwork } from '@state-lab/races/msw';
import { act, cleanup, renderHook } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { startTransition, useOptimistic, useState } from 'react';
import { afterAll, afterEach, expect, test } from 'vitest';
import { usePendingChanges } from './take-back-one';

const network = controlNetwork([
  http.get('http://shop.test/cart', () => Response.json({ jam: 1 })),
  http.patch('http://shop.test/cart', () => new Response()),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  cleanup();
  await network.reset();
});

const apply = (cart, change) => ({ ...cart, ...change });
const save = (change) =>
  fetch('http://shop.test/cart', { method: 'PATCH', body: JSON.stringify(change) });

function useBuiltIn(initial) {
  const [confirmed, setConfirmed] = useState(initial);
  const [shown, show] = useOptimistic(confirmed, apply);
  const change = async (edit, send) =>
    startTransition(async () => {
      show(edit);
      try {
        await send(edit);
        startTransition(() => setConfirmed((cart) => apply(cart, edit)));
      } catch {
        // React takes the change back.
      }
    });
  return { shown, change };
}

async function refuseFirstOfTwo(useCart) {
  const tea = network.holdRequest(({ body }) => body.includes('tea'));
  const jam = network.holdRequest(({ body }) => body.includes('jam'));
  network.fail(({ body }) => body.includes('tea'));
  const { result } = renderHook(() => useCart({ tea: 1, jam: 1 }, apply));
  act(() => void result.current.change({ tea: 2 }, save).catch(() => {}));
  act(() => void result.current.change({ jam: 2 }, save));
  await Promise.all([tea.caught(), jam.caught()]);
  await act(() => tea.release());
  return { jam, result };
}

test('without it, a refetch wipes a change that was written straight into the state', async () => {
  const jam = network.holdRequest('PATCH /cart');
  const { result } = renderHook(() => useState({ jam: 1 }));
  const [, setCart] = result.current;
  act(() => setCart({ jam: 2 }));
  void save({ jam: 2 });
  await jam.caught();
  await act(async () => setCart(await (await fetch('http://shop.test/cart')).json()));
  expect(result.current[0]).toEqual({ jam: 1 });
});

test('with useOptimistic, a refused change stays on show until the other has ended', async () => {
  const { jam, result } = await refuseFirstOfTwo(useBuiltIn);
  expect(result.current.shown).toEqual({ tea: 2, jam: 2 });
  await act(() => jam.release());
  expect(result.current.shown).toEqual({ tea: 1, jam: 2 });
});

test('with it, only the refused change goes, and a refetch leaves the other', async () => {
  const { jam, result } = await refuseFirstOfTwo(usePendingChanges);
  expect(result.current.shown).toEqual({ tea: 1, jam: 2 });
  act(() => void result.current.setConfirmed({ tea: 5, jam: 1 }));
  expect(result.current.shown).toEqual({ tea: 5, jam: 2 });
  await act(() => jam.release());
  expect(result.current.shown).toEqual({ tea: 5, jam: 2 });
});
