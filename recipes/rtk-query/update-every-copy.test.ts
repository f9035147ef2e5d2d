import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { updateEveryCopy } from './update-every-copy';

const ANN = { id: 1, name: 'Ann' };
const BOB = { id: 2, name: 'Bob' };
const PAGES = { all: [BOB, ANN], admins: [ANN], guests: [BOB] };
const network = controlNetwork([
  http.get('http://shop.test/:page', ({ params }) => Response.json({ items: PAGES[params.page] })),
  http.put('http://shop.test/users/:id', async ({ request }) =>
    Response.json(await request.json()),
  ),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

/** Returns the names on each page once the save is answered, but no refetch is. */
async function renameAnn(onSaved) {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: 'http://shop.test' }),
    tagTypes: ['User'],
    endpoints: (build) => ({
      users: build.query({ query: (page) => page, providesTags: ['User'] }),
      save: build.mutation({
        query: (user) => ({ url: `users/${user.id}`, method: 'PUT', body: user }),
        invalidatesTags: ['User'],
        async onQueryStarted(_user, { dispatch, queryFulfilled }) {
          const { data } = await queryFulfilled;
          if (onSaved) dispatch(onSaved(api, 'users', (page) => page.items, data));
        },
      }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  });
  const { users, save } = api.endpoints;
  for (const page of Object.keys(PAGES)) await store.dispatch(users.initiate(page));
  const refetches = network.holdRequest('GET /:page', { times: 3 });
  await store.dispatch(save.initiate({ id: 1, name: 'Anna' }));
  await refetches.caught(3);
  const rowsOf = (page) => users.select(page)(store.getState()).data.items;
  return Object.keys(PAGES).map((page) => rowsOf(page).map(({ name }) => name));
}

test('without it, invalidated pages show the old name until they are refetched', async () => {
  expect(await renameAnn()).toEqual([['Bob', 'Ann'], ['Ann'], ['Bob']]);
});

test('with it, they show the new name at once', async () => {
  expect(await renameAnn(updateEveryCopy)).toEqual([['Bob', 'Anna'], ['Anna'], ['Bob']]);
});
