import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Coupon } from '@state-lab/shared';
import type { LineRequest } from '@/client/cart-requests';
import { toFailure } from '@/client/failure';
import { cartAfterCheckout, type HeldCart } from '@/state/cart';
import { IDLE, PENDING, type Receipt, type WriteState } from '@/state/write-state';
import { isCartAnswer, placeOrder, saveCoupon, saveLine } from './cart-requests';

interface CartState {
  /** As last confirmed. The products are in their own table. */
  lines: { productId: number; quantity: number }[];
  coupon: Coupon | null;
  version: number;
  pending: LineRequest[];
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

const initialState: CartState = {
  lines: [],
  coupon: null,
  version: 0,
  pending: [],
  couponWrite: IDLE,
  checkout: IDLE,
};

function receive(state: CartState, { lines, coupon, version }: HeldCart): void {
  // An answer that left the server before a later write is ignored. Scenario: late-first-read
  if (version < state.version) return;
  state.lines = lines.map(({ product, quantity }) => ({ productId: product.id, quantity }));
  state.coupon = coupon;
  state.version = version;
}

export const cartSlice = createSlice({
  name: 'cart',
  initialState,
  reducers: {
    lineEdited(state, { payload }: PayloadAction<LineRequest>) {
      state.pending.push(payload);
      if (state.checkout.status !== 'pending') state.checkout = IDLE;
    },
    couponSubmitted(state) {
      state.couponWrite = PENDING;
    },
    checkoutStarted(state) {
      state.checkout = PENDING;
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(saveCoupon.fulfilled, (state) => {
        state.couponWrite = IDLE;
      })
      .addCase(saveCoupon.rejected, (state, { payload }) => {
        state.couponWrite = { status: 'failed', failure: toFailure(payload) };
      })
      .addCase(placeOrder.fulfilled, (state, { payload: order, meta }) => {
        receive(state, cartAfterCheckout(meta.arg.cartVersion));
        state.checkout = {
          status: 'done',
          result: { orderId: order.id, total: order.totals.total },
        };
      })
      .addCase(placeOrder.rejected, (state, { payload }) => {
        state.checkout = { status: 'failed', failure: toFailure(payload) };
      })
      .addMatcher(isCartAnswer, (state, { payload }) => receive(state, payload))
      // Scenario: one-of-two-fails, offline-edit
      .addMatcher(saveLine.settled, (state, { meta }) => {
        state.pending = state.pending.filter(({ key }) => key !== meta.arg.key);
      }),
});

export const { lineEdited, couponSubmitted, checkoutStarted } = cartSlice.actions;
