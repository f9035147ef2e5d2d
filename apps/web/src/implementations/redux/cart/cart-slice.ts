import { createSelector, createSlice } from '@reduxjs/toolkit';
import { priceCart, type Coupon, type Product } from '@state-lab/shared';
import { randomId } from '@/client/random-id';
import { countItems, shownLines, type LineEdit } from '@/state/cart';
import { IDLE, PENDING, type Receipt, type WriteState } from '@/state/write-state';
import { queuedChangeFor, type QueuedChange } from '@/sync/cart';
import { isNewer, type Versioned } from '@/sync/versions';
import type { AppThunk, RootState } from '../store';
import { cartReceived, placeOrder, saveCoupon, saveLine } from './cart-thunks';

interface CartState extends Versioned {
  /** As last confirmed. The products themselves are in the products slice. */
  lines: { productId: number; quantity: number }[];
  coupon: Coupon | null;
  /** Each has a copy of its product, to show after a reload until the product has loaded. */
  pending: QueuedChange[];
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

const initialState: CartState = {
  lines: [],
  coupon: null,
  pending: [],
  couponWrite: IDLE,
  checkout: IDLE,
};

export const cartSlice = createSlice({
  name: 'cart',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(cartReceived, (state, { payload: cart }) => {
        // An answer that left the server before a later write is ignored. Scenario: reload-unanswered
        if (isNewer(state, cart)) return;
        state.lines = cart.lines.map(({ product, quantity }) => ({
          productId: product.id,
          quantity,
        }));
        state.coupon = cart.coupon;
        state.version = cart.version;
        state.generation = cart.generation;
      })

      .addCase(saveLine.pending, (state, { meta }) => {
        state.pending.push(meta.arg);
        if (state.checkout.status !== 'pending') state.checkout = IDLE;
      })

      .addCase(saveCoupon.pending, (state) => {
        state.couponWrite = PENDING;
      })
      .addCase(saveCoupon.fulfilled, (state) => {
        state.couponWrite = IDLE;
      })
      .addCase(saveCoupon.rejected, (state, { error }) => {
        state.couponWrite = { status: 'failed', failure: error };
      })

      .addCase(placeOrder.pending, (state) => {
        state.checkout = PENDING;
      })
      .addCase(placeOrder.fulfilled, (state, { payload }) => {
        state.checkout = { status: 'succeeded', result: payload };
      })
      .addCase(placeOrder.rejected, (state, { error }) => {
        state.checkout = { status: 'failed', failure: error };
      })

      // Lines are sent in order, so the one that has ended is the oldest. Nothing is rolled back.
      .addMatcher(saveLine.settled, (state) => {
        // Scenario: one-of-two-fails
        state.pending.shift();
      });
  },
  selectors: {
    selectHasCart: (state) => state.version !== undefined,
    selectCoupon: (state) => state.coupon,
    selectPendingCount: (state) => state.pending.length,
    selectCouponWrite: (state) => state.couponWrite,
    selectCheckout: (state) => state.checkout,
  },
});

export const {
  selectHasCart,
  selectCoupon,
  selectPendingCount,
  selectCouponWrite,
  selectCheckout,
} = cartSlice.selectors;

const selectProducts = (state: RootState) => state.products.entities;

const selectConfirmedLines = createSelector(
  [(state: RootState) => state.cart.lines, selectProducts],
  (lines, products) =>
    lines.flatMap(({ productId, quantity }) => {
      const product = products[productId];
      return product ? [{ product, quantity }] : [];
    }),
);

/** Joined to the product table, so the cart shows the same record as every list. */
export const selectLines = createSelector(
  [selectConfirmedLines, (state: RootState) => state.cart.pending, selectProducts],
  (confirmed, pending, products) =>
    shownLines(confirmed, pending).map((line) => ({
      ...line,
      product: products[line.product.id] ?? line.product,
    })),
);

export const selectTotals = createSelector([selectLines, selectCoupon], priceCart);

export const selectItemCount = (state: RootState): number => countItems(selectLines(state));

/** Works out what a press comes to, and stores it. The provider sends whatever is stored. */
export const editLine =
  (product: Product, edit: LineEdit): AppThunk =>
  (_dispatch, getState, { cartQueue }) => {
    const { version, pending } = getState().cart;
    const cart = { lines: selectConfirmedLines(getState()), version };
    const change = queuedChangeFor(cart, pending, { product, edit, idempotencyKey: randomId() });
    if (change) cartQueue.add(change);
  };
