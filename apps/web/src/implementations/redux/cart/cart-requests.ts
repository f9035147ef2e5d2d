import { isAnyOf } from '@reduxjs/toolkit';
import type { Checkout } from '@state-lab/shared';
import { sendCheckout, sendCoupon, sendLine, type LineRequest } from '@/client/cart-requests';
import { createApiThunk } from '../requests/create-api-thunk';

export const fetchCart = createApiThunk('cart/fetch', (_: void, { api, cartId, signal }) =>
  api('getCart', { params: { cartId }, signal }),
);

export const saveLine = createApiThunk(
  'cart/saveLine',
  (line: LineRequest & { name: string }, connection) => sendLine(connection, line),
);

export const saveCoupon = createApiThunk(
  'cart/saveCoupon',
  (coupon: { key: string; code: string | null }, connection) => sendCoupon(connection, coupon),
);

export const placeOrder = createApiThunk(
  'cart/placeOrder',
  (checkout: { seen: Checkout; cartVersion: number }, connection) =>
    sendCheckout(connection, checkout),
);

/** Matches every action that carries the whole cart. */
export const isCartAnswer = isAnyOf(fetchCart.fulfilled, saveLine.fulfilled, saveCoupon.fulfilled);

export const isFailedCartWrite = isAnyOf(
  saveLine.rejected,
  saveCoupon.rejected,
  placeOrder.rejected,
);
