import {
  combineSlices,
  type ThunkAction,
  type ThunkDispatch,
  type TypedStartListening,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { cartRequest, cartSlice } from './cart/cart-slice';
import { categoriesRequest, categoriesSlice } from './catalogue/categories-slice';
import { productPages, productsSlice } from './catalogue/products-slice';
import { orderPages, ordersSlice } from './orders/orders-slice';
import type { Extra } from './requests/thunks';
import { userPages, userProfiles, usersSlice, userSummary } from './users/users-slice';

export const rootReducer = combineSlices(
  usersSlice,
  userPages,
  userSummary,
  userProfiles,
  productsSlice,
  productPages,
  categoriesSlice,
  categoriesRequest,
  cartSlice,
  cartRequest,
  ordersSlice,
  orderPages,
);

export type RootState = ReturnType<typeof rootReducer>;
export type AppDispatch = ThunkDispatch<RootState, Extra, UnknownAction>;
export type AppThunk<Result = void> = ThunkAction<Result, RootState, Extra, UnknownAction>;
export type StartListening = TypedStartListening<RootState, AppDispatch, Extra>;
