import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { createPendingChanges } from './take-back-one';

const CART = 'http://shop.test/cart';
let onServer;
const network = controlNetwork([
  http.get(CART, () => Response.json(onServer)),
  http.patch(CART, async ({ request }) =>
    Response.json(Object.assign(onServer, await request.json())),
  ),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

const apply = (cart, change) => ({ ...cart, ...change });
const edits = createPendingChanges('edits');

// The usual optimistic update: patch the cache, and undo the patch on a failure.
function patchAndUndo(_change, { queryFulfilled }, patch) {
  queryFulfilled.catch(patch().undo);
}

async function changeTwice(track, { failures }) {
  onServer = { tea: 1 };
  const api = createApi({
    baseQuery: fetchBaseQuery(),
    endpoints: (build) => ({
      cart: build.query({ query: () => CART }),
      save: build.mutation({
        query: (body) => ({ url: CART, method: 'PATCH', body }),
        onQueryStarted(change, lifecycle) {
          const patch = api.util.updateQueryData('cart', undefined, (cart) => apply(cart, change));
          return track(change, lifecycle, () => lifecycle.dispatch(patch));
        },
      }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer, edits: edits.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  });
  const { cart, save } = api.endpoints;
  const subscription = store.dispatch(cart.initiate());
  await subscription;
  const [first, second] = [network.holdRequest('PATCH /cart'), network.holdRequest('PATCH /cart')];
  if (failures) network.fail('PATCH /cart', { status: 409, times: failures });
  for (const tea of [2, 3]) void store.dispatch(save.initiate({ tea }));
  await second.caught();
  const shown = (state = store.getState()) =>
    state.edits.map(({ change }) => change).reduce(apply, cart.select()(state).data);
  return { first, second, shown, refetch: subscription.refetch };
}

test('without it, a failure takes back the later change too', async () => {
  const { first, second, shown } = await changeTwice(patchAndUndo, { failures: 2 });
  await first.release();
  expect(shown()).toEqual({ tea: 1 });
  await second.release();
  expect(shown()).toEqual({ tea: 2 }); // The server never had 2.
});

test('without it, a refetch wipes the pending changes', async () => {
  const { shown, refetch } = await changeTwice(patchAndUndo, { failures: 0 });
  onServer.jam = 1;
  await refetch();
  expect(shown()).toEqual({ tea: 1, jam: 1 });
});

test('with it, a pending change outlasts a failure and a refetch, and stays once accepted', async () => {
  const { first, second, shown, refetch } = await changeTwice(edits.track, { failures: 1 });
  await first.release();
  expect(shown()).toEqual({ tea: 3 });
  onServer.jam = 1;
  await refetch();
  expect(shown()).toEqual({ tea: 3, jam: 1 });
  await second.release();
  expect(shown()).toEqual({ tea: 3, jam: 1 });
  expect(onServer).toEqual(shown());
});

test('with it, two failures end on what the server has', async () => {
  const { first, second, shown } = await changeTwice(edits.track, { failures: 2 });
  await first.release();
  await second.release();
  expect(shown()).toEqual({ tea: 1 });
});
