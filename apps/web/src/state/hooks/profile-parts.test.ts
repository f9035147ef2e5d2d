import { renderHook, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { form, user } from '../../../test/profile-states';
import { useLoading, useStorage, useValidation } from './profile-parts';

function watch(usePart, state, extra) {
  const emit = vi.fn();
  const { rerender } = renderHook((current) => usePart(current, emit, extra), {
    initialProps: state,
  });
  return { emit, rerender };
}

test('validation reads the draft as it was typed', () => {
  const { emit } = watch(useValidation, {
    status: 'validating',
    form: form({ height: '172,5', bio: ' ' }, 3),
  });
  expect(emit).toHaveBeenLastCalledWith({
    type: 'foundValid',
    revision: 3,
    fields: expect.objectContaining({ height: 172.5, bio: null }),
  });
});

test('validation reports every field at fault, and only while validating', () => {
  const invalid = form({ name: '', email: '', age: '17', height: '3' });
  const { emit, rerender } = watch(useValidation, { status: 'showing', form: invalid });
  expect(emit).not.toHaveBeenCalled();
  rerender({ status: 'validating', form: invalid });
  expect(emit.mock.lastCall[0].errors).toEqual({
    name: 'Fill this in.',
    email: 'Fill this in.',
    age: 'Enter a whole number from 18 to 120.',
    height: 'Enter a height from 50 to 272 cm.',
  });
});

test('storage sends each save once, with a new key only for a changed draft', async () => {
  const failure = { status: 0 };
  const store = vi.fn(async () => ({ failure }));
  const storing = (revision) => ({
    status: 'storing',
    form: form({ age: '31' }, revision),
    fields: { age: 31, status: 'active' },
  });
  const { emit, rerender } = watch(useStorage, storing(1), store);
  for (const state of [{ status: 'showing' }, storing(1), storing(2)]) rerender(state);

  const [first, again, changed] = store.mock.calls.map(([save]) => save);
  expect(store).toHaveBeenCalledTimes(3);
  expect(again).toEqual({
    idempotencyKey: first.idempotencyKey,
    draftId: changed.draftId,
    fields: { age: 31, status: 'active' },
    edits: { age: 31 },
    version: 1,
  });
  expect(changed.idempotencyKey).not.toBe(first.idempotencyKey);
  await waitFor(() => expect(emit).toHaveBeenCalledWith({ type: 'storeFailed', failure }));
});

test.each([
  [{ status: 'loading' }, 'loadStarted'],
  [{ status: 'error', failure: { code: 'network' } }, 'loadFailed'],
  [{ status: 'error', failure: { code: 'network' }, data: user() }, 'loaded'],
  [{ status: 'error', failure: { code: 'not_found' }, data: user() }, 'loadFailed'],
])('loading turns request %# into its event', (request, type) => {
  expect(watch(useLoading, { status: 'fetching' }, request).emit.mock.lastCall[0].type).toBe(type);
});
