import { configureStore } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { Connection } from '@/client/connection';
import type { ProviderProps } from '@/implementations/environment';
import { useInstance } from '@/state/hooks/use-instance';
import { useCartAnswers } from '@/sync/shop/cart-guards';
import { withGuards } from '@/sync/with-guards';
import { cartApi } from './cart/cart-api';
import { useChanges } from './changes/use-changes';
import { baseApi } from './requests/api';
import { freshnessSlice, LISTS, watchList } from './requests/freshness';
import { limitCache } from './requests/limit-cache';
import { pendingChanges } from './requests/pending';
import { useInspector } from './use-inspector'; // Lab only

const createStore = (connection: Connection) =>
  configureStore({
    reducer: {
      [baseApi.reducerPath]: baseApi.reducer,
      freshness: freshnessSlice.reducer,
      pending: pendingChanges.reducer,
    },
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({ thunk: { extraArgument: connection } })
        .prepend(limitCache())
        .concat(baseApi.middleware),
    // By default components hear of an answer a frame later, and a click could act on the old one.
    enhancers: (getDefaultEnhancers) => getDefaultEnhancers({ autoBatch: { type: 'tick' } }),
    devTools: { name: 'RTK Query' }, // Lab only
  });

export const Provider = withGuards(StateProvider);

function StateProvider({ environment, children }: ProviderProps): ReactNode {
  const store = useInstance(() => {
    const created = createStore(environment.connection);
    for (const list of LISTS) void created.dispatch(watchList.initiate(list));
    return created;
  });
  useInspector(store, environment.report); // Lab only
  // Not `updateQueryData`, which does nothing until the first read has landed.
  useCartAnswers((value) =>
    store.dispatch(
      cartApi.util.upsertQueryEntries([{ endpointName: 'getCart', arg: undefined, value }]),
    ),
  );

  return (
    <StoreProvider store={store}>
      <Changes environment={environment}>{children}</Changes>
    </StoreProvider>
  );
}

function Changes({ environment, children }: ProviderProps): ReactNode {
  useChanges(environment.connection.feed);
  return children;
}
