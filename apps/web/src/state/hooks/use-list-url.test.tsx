import { act, render } from '@testing-library/react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { expect, test } from 'vitest';
import { useListUrl } from './use-list-url';
import { userList } from '../users/user-list';

const ACTIONS = [
  { type: 'pageSizeChosen', pageSize: 25 },
  { type: 'pageRequested', page: 9 },
  { type: 'totalLearned', total: 110 },
  { type: 'previousPageRequested' },
  { type: 'previousPageRequested' },
  { type: 'nextPageRequested' },
];
const EXPECTED = { page: 4, pageSize: 25 };

function renderListUrl() {
  const result = {};
  const report = (value) => void (result.current = value);
  function List() {
    report(useListUrl(userList));
    return null;
  }
  const router = createMemoryRouter([{ path: '/', Component: List }]);
  render(<RouterProvider router={router} />);
  return { router, result };
}

test('driving the URL', () => {
  const { result, router } = renderListUrl();
  act(() => ACTIONS.forEach((action) => result.current[1](action)));
  expect(result.current[0]).toMatchObject(EXPECTED);
  expect(router.state.location.search).toBe('?page=4&pageSize=25');
});

test('a slowly typed search makes one history entry, and another search makes another', async () => {
  const { result, router } = renderListUrl();
  for (const q of ['a', 'an', 'anna', 'ann', 'bob']) {
    await act(async () => result.current[1]({ type: 'filtersChanged', filters: { q } }));
  }
  await act(() => router.navigate(-1));
  expect(router.state.location.search).toBe('?q=ann');
  await act(() => router.navigate(-1));
  expect(router.state.location.search).toBe('');
});
