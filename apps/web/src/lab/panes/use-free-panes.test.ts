import { renderHook, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { readSetup } from '../setup';
import { openPanesOf } from './pane';
import { useFreePanes } from './use-free-panes';

test('panes are listed as on the page, whichever opens first', async () => {
  const [first, second] = implementations;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const chosen = [{ ...first, load: () => released.then(first.load) }, second];
  const { result } = renderHook(() => useFreePanes(chosen, readSetup('')));
  const ids = () => openPanesOf(result.current.slots).map((pane) => pane.implementation.id);

  await waitFor(() => expect(ids()).toEqual([second.id]), { timeout: 20_000 });
  release();
  await waitFor(() => expect(ids()).toHaveLength(2), { timeout: 20_000 });
  expect(ids()).toEqual([first.id, second.id]);
});

test('what is held is released once nothing is to be held', async () => {
  const chosen = implementations.slice(0, 1);
  const { result, rerender } = renderHook((search) => useFreePanes(chosen, readSetup(search)), {
    initialProps: '?hold=requests',
  });
  await waitFor(() => expect(result.current.holds.list()).not.toEqual([]), { timeout: 20_000 });
  rerender('');
  expect(result.current.holds.list()).toEqual([]);
});
