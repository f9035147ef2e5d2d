import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit';
import type { Connection } from '@/client/connection';
import { cartSlice } from './cart/cart-slice';
import { categoriesSlice } from './catalogue/categories-slice';
import { catalogueList, productsSlice, shopList } from './catalogue/products-slice';
import { orderList, ordersSlice } from './orders/orders-slice';
import { requestsSlice } from './requests/requests-slice';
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

export const createStore = (connection: Connection) =>
  configureStore({
    reducer: rootReducer,
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({ thunk: { extraArgument: connection } }).prepend(
        createListenerMiddleware().middleware,
      ),
    devTools: { name: 'Redux Toolkit (textbook)' }, // Lab only
  });

export type RootState = ReturnType<typeof rootReducer>;
export type AppDispatch = ReturnType<typeof createStore>['dispatch'];
export type AppThunk<Result = void> = ThunkAction<Result, RootState, Connection, UnknownAction>;
