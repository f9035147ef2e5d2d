import { createListenerMiddleware, isAnyOf, type Action, type Middleware } from '@reduxjs/toolkit';
import { catalogueApi } from '../catalogue/catalogue-api';
import { ordersApi } from '../orders/orders';
import { usersApi } from '../users/users-api';

const CACHE_LIMIT = 20;

/**
 * The cache is bounded by age only, and a request that nobody reads any more runs on. Removing an
 * entry ends both, so each new request clears out the oldest of its kind, and the unanswered.
 */
export function limitCache(): Middleware {
  const { middleware, startListening } = createListenerMiddleware<{
    api: ReturnType<typeof usersApi.reducer>;
  }>();
  startListening({
    matcher: isAnyOf(
      usersApi.endpoints.listUsers.matchPending,
      catalogueApi.endpoints.listProducts.matchPending,
      catalogueApi.endpoints.listShop.matchPending,
      ordersApi.endpoints.listOrders.matchPending,
    ),
    effect(action, { dispatch, getOriginalState }) {
      // The types follow one endpoint at a time, and all four are handled alike.
      const name = (action as Action & { meta: { arg: { endpointName: 'listUsers' } } }).meta.arg
        .endpointName;
      const state = getOriginalState();
      for (const [age, arg] of usersApi.util
        .selectCachedArgsForQuery(state, name)
        .toReversed()
        .entries()) {
        const isUnanswered = usersApi.endpoints[name].select(arg)(state).data === undefined;
        if (age >= CACHE_LIMIT || isUnanswered) {
          dispatch(usersApi.util.removeQueryData(name, arg, { onlyIfUnused: true }));
        }
      }
    },
  });
  return middleware;
}
