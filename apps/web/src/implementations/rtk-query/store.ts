import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit';
import type { Report } from '@/implementations/implementation';
import type { ReportFailure } from '@/state/hooks/use-notices';
import { createQueues } from '@/sync/queues';
import type { Sync } from '@/sync/sync';
import { catalogueApi, productPages } from './catalogue/catalogue-api';
import { orderPages, ordersApi } from './orders/orders-api';
import { baseApi, type Extra } from './requests/api';
import { limitCache } from './requests/limit-cache';
import { rootReducer, type AppDispatch, type RootState } from './root-reducer';
import { shopApi, shopRows } from './shop/shop-api';
import { userPages, usersApi } from './users/users-api';

/** The development checks stay on. They only stop warning whenever the machine is busy. */
const UNTIMED = { warnAfter: Infinity };

export function createStore(sync: Sync, reportFailure: ReportFailure, report: Report | undefined) {
  const extra: Extra = { ...sync, enqueue: createQueues(), reportFailure };
  const { middleware, startListening } = createListenerMiddleware<RootState, AppDispatch, Extra>({
    extra,
  });
  limitCache(startListening, userPages, usersApi.endpoints.listUsers.matchPending);
  limitCache(startListening, productPages, catalogueApi.endpoints.listProducts.matchPending);
  limitCache(startListening, shopRows, shopApi.endpoints.listShop.matchPending);
  limitCache(startListening, orderPages, ordersApi.endpoints.listOrders.matchPending);
  if (report) {
    startListening({
      predicate: () => true,
      effect: ({ type }, { getState }) => report(type, getState()),
    });
  }

  return configureStore({
    reducer: rootReducer,
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: extra },
        immutableCheck: UNTIMED,
        serializableCheck: UNTIMED,
      })
        .prepend(middleware)
        .concat(baseApi.middleware),
    // By default components hear of an answer a frame later, and a click could act on the old one.
    enhancers: (getDefaultEnhancers) => getDefaultEnhancers({ autoBatch: { type: 'tick' } }),
    devTools: { name: 'RTK Query' },
  });
}
