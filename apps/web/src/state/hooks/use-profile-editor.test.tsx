import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { user } from '../../../test/profile-states';
import { NoticesProvider } from './use-notices';
import { useProfileEditor } from './use-profile-editor';

function setUp(store, request = { status: 'loaded', data: user() }) {
  const { result } = renderHook(() => useProfileEditor(store, request), {
    wrapper: NoticesProvider,
  });
  const type = (typed) =>
    act(() => {
      for (const [field, value] of Object.entries(typed)) {
        result.current.emit({ type: 'edited', field, value });
      }
    });
  return { result, type, save: () => act(async () => result.current.onSave()) };
}

test('the event sends the draft, as it was typed, and only once', async () => {
  const store = vi.fn(async () => ({}));
  const { result, type } = setUp(store);
  type({ height: '172,5', bio: ' ' });
  await act(async () => {
    result.current.onSave();
    expect(store).toHaveBeenCalledTimes(1);
    result.current.onSave();
  });
  expect(store.mock.calls).toMatchObject([[{ fields: { height: 172.5, bio: null } }]]);
  expect(result.current.state.status).toBe('finished');
});

test('an invalid draft is not sent, and every field at fault is named', async () => {
  const store = vi.fn();
  const { result, type, save } = setUp(store);
  type({ name: '', email: '', age: '17', height: '3' });
  await save();
  expect(store).not.toHaveBeenCalled();
  expect(result.current.state.errors).toEqual({
    name: 'Fill this in.',
    email: 'Fill this in.',
    age: 'Enter a whole number from 18 to 120.',
    height: 'Enter a height from 50 to 272 cm.',
  });
});

test('only a changed draft gets a new idempotency key', async () => {
  const failure = { status: 0 };
  const store = vi.fn(async () => ({ failure }));
  const { result, type, save } = setUp(store);
  type({ age: '31' });
  await save();
  await save();
  type({ age: '32' });
  await save();

  const [first, again, changed] = store.mock.calls.map(([each]) => each);
  expect(store).toHaveBeenCalledTimes(3);
  expect(again).toEqual(first);
  expect(first).toMatchObject({ draftId: changed.draftId, edits: { age: 31 }, version: 1 });
  expect(changed.idempotencyKey).not.toBe(first.idempotencyKey);
  expect(result.current.state).toMatchObject({ status: 'showing', failure });
});

test.each([
  [{ status: 'loading' }, 'fetching'],
  [{ status: 'error', failure: { code: 'network' } }, 'unavailable'],
  [{ status: 'error', failure: { code: 'network' }, data: user() }, 'showing'],
  [{ status: 'error', failure: { code: 'not_found' }, data: user() }, 'unavailable'],
])('request %# leads to its state', (request, status) => {
  expect(setUp(vi.fn(), request).result.current.state.status).toBe(status);
});
