import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  type ThunkAction,
  type ThunkDispatch,
  type TypedStartListening,
  type UnknownAction,
} from '@reduxjs/toolkit';
import type { Report } from '@/implementations/implementation';
import { createQueues } from '@/sync/queues';
import type { Sync } from '@/sync/sync';
import { cartSlice } from './cart/cart-slice';
import { categoriesSlice } from './catalogue/categories-slice';
import { catalogueList, productsSlice, shopList } from './catalogue/products-slice';
import { listenForChanges } from './changes/changes-listeners';
import { orderList, ordersSlice } from './orders/orders-slice';
import { requestsSlice } from './requests/requests-slice';
import type { Extra } from './requests/thunks';
import { listenForUnusedRecords } from './unused-records';
import { userList, usersSlice } from './users/users-slice';

const rootReducer = combineSlices(
  usersSlice,
  userList,
  productsSlice,
  catalogueList,
  shopList,
  categoriesSlice,
  cartSlice,
  ordersSlice,
  orderList,
  requestsSlice,
);

/** The development checks stay on. They only stop warning whenever the machine is busy. */
const UNTIMED = { warnAfter: Infinity };

export function createStore(sync: Sync, report: Report | undefined) {
  const extra: Extra = { ...sync, enqueue: createQueues() };
  const { middleware, startListening } = createListenerMiddleware<
    RootState,
    ListenerDispatch,
    Extra
  >({
    extra,
  });
  if (report) {
    startListening({
      predicate: () => true,
      effect: ({ type }, { getState }) => report(type, getState()),
    });
  }
  listenForChanges(startListening);
  listenForUnusedRecords(startListening);

  return configureStore({
    reducer: rootReducer,
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: extra },
        immutableCheck: UNTIMED,
        serializableCheck: UNTIMED,
      }).prepend(middleware),
    devTools: { name: 'Redux Toolkit' },
  });
}

export type RootState = ReturnType<typeof rootReducer>;
export type AppDispatch = ReturnType<typeof createStore>['dispatch'];
export type AppThunk<Result = void> = ThunkAction<Result, RootState, Extra, UnknownAction>;
type ListenerDispatch = ThunkDispatch<RootState, Extra, UnknownAction>;
export type StartListening = TypedStartListening<RootState, ListenerDispatch, Extra>;
