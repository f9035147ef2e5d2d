import { combineSlices, configureStore } from '@reduxjs/toolkit';
import type { Connection } from '@/client/connection';
import { cartSlice } from './cart/cart-slice';
import { categoriesSlice } from './catalogue/categories-slice';
import { productsSlice } from './catalogue/products-slice';
import { ordersSlice } from './orders/orders-slice';
import { usersSlice } from './users/users-slice';

const rootReducer = combineSlices(
  usersSlice,
  productsSlice,
  categoriesSlice,
  cartSlice,
  ordersSlice,
);

/** The development checks stay on. They only stop warning whenever the machine is busy. */
const UNTIMED = { warnAfter: Infinity };

export const createStore = (connection: Connection) =>
  configureStore({
    reducer: rootReducer,
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: connection },
        immutableCheck: UNTIMED,
        serializableCheck: UNTIMED,
      }),
    devTools: { name: 'Redux Toolkit (textbook)' },
  });

export type RootState = ReturnType<typeof rootReducer>;
export type AppDispatch = ReturnType<typeof createStore>['dispatch'];
