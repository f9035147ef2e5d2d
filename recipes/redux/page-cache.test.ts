import { configureStore, createAsyncThunk, createReducer } from '@reduxjs/toolkit';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { createPagesReducer, selectPage } from './page-cache';

const network = controlNetwork([
  http.get('http://shop.test/pages/:page', ({ params }) =>
    Response.json({ items: [{ id: `row of page ${String(params.page)}` }], total: 3 }),
  ),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

const fetchPage = createAsyncThunk('fetchPage', async ({ page }) =>
  (await fetch(`http://shop.test/pages/${page}`)).json(),
);

async function visitThenGoBack(reducer, pages) {
  const store = configureStore({ reducer });
  for (const page of pages) await store.dispatch(fetchPage({ page }));
  const refetch = network.holdRequest('GET /pages/1');
  void store.dispatch(fetchPage({ page: 1 }));
  await refetch.caught();
  return store.getState();
}

test('without it, a page seen before has to be waited for', async () => {
  const latest = createReducer([], (builder) =>
    builder.addCase(fetchPage.fulfilled, (_ids, { payload }) => payload.items.map(({ id }) => id)),
  );
  expect(await visitThenGoBack(latest, [1, 2])).toEqual(['row of page 2']);
});

test('with it, the page shows at once', async () => {
  const pages = await visitThenGoBack(createPagesReducer(fetchPage, 2), [1, 2]);
  expect(selectPage(pages, { page: 1 })).toMatchObject({ ids: ['row of page 1'], total: 3 });
});

test('with it, the oldest page goes once the limit is passed', async () => {
  const pages = await visitThenGoBack(createPagesReducer(fetchPage, 2), [1, 2, 3]);
  expect(selectPage(pages, { page: 1 })).toBeUndefined();
});
