import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  isFulfilled,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit';
import type { Connection } from '@/client/connection';
import { cartSlice } from './cart/cart-slice';
import { categoriesSlice } from './catalogue/categories-slice';
import { catalogueList, productsSlice, shopList } from './catalogue/products-slice';
import { orderList, ordersSlice } from './orders/orders-slice';
import { requestsSlice } from './requests/requests-slice';
import { evictUnusedRecords } from './unused-records';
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

function createListeners() {
  const { middleware, startListening } = createListenerMiddleware<RootState>();
  startListening({
    predicate: isFulfilled(),
    effect: (_action, { dispatch, getState }) => evictUnusedRecords(getState(), dispatch),
  });
  return middleware;
}

export const createStore = (connection: Connection) =>
  configureStore({
    reducer: rootReducer,
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({ thunk: { extraArgument: connection } }).prepend(createListeners()),
    devTools: { name: 'Redux Toolkit' }, // Lab only
  });

export type RootState = ReturnType<typeof rootReducer>;
export type AppStore = ReturnType<typeof createStore>;
export type AppDispatch = AppStore['dispatch'];
export type AppThunk<Result = void> = ThunkAction<Result, RootState, Connection, UnknownAction>;
