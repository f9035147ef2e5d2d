import { createAction, createSelector, createSlice, isAnyOf } from '@reduxjs/toolkit';
import { priceCart, type Cart, type Checkout, type Coupon } from '@state-lab/shared';
import { sendCoupon, type LineChange } from '@/client/shop/requests';
import { shownLines } from '@/state/shop/cart';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';
import { toReceipt, type Receipt } from '@/state/shop/orders';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, thunkOptions } from '../requests/thunks';
import type { RootState } from '../store';

export const fetchCart = createAppAsyncThunk(
  'cart/fetchCart',
  (_: void, { extra: { api, cartId }, signal }) => api('getCart', { params: { cartId }, signal }),
  thunkOptions,
);

export const changesWaiting = createAction<LineChange[]>('cart/changesWaiting');
export const cartReceived = createAction<Cart>('cart/cartReceived');

export const saveCoupon = createAppAsyncThunk(
  'cart/saveCoupon',
  (code: string | null, { extra }) => sendCoupon(extra, code),
  thunkOptions,
);

export const placeOrder = createAppAsyncThunk(
  'cart/placeOrder',
  (body: Checkout, { extra: { api, cartId } }) => api('placeOrder', { params: { cartId }, body }),
  thunkOptions,
);

/** Matches every action that carries the whole cart. */
export const isCartAnswer = isAnyOf(fetchCart.fulfilled, cartReceived);

/** A write that succeeds answers with the whole cart. One that fails leaves us unsure of it. */
export const changesCart = isAnyOf(
  changeOf('cart'),
  changeOf('catalogue'),
  saveCoupon.rejected,
  placeOrder.settled,
);

interface CartState {
  hasLoaded: boolean;
  /** The products themselves are in the products slice. */
  lines: { productId: number; quantity: number }[];
  /** The screen shows these over the confirmed lines, so there is nothing to roll back. */
  waiting: LineChange[];
  coupon: Coupon | null;
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

const initialState: CartState = {
  hasLoaded: false,
  lines: [],
  waiting: [],
  coupon: null,
  couponWrite: IDLE,
  checkout: IDLE,
};

export const cartSlice = createSlice({
  name: 'cart',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(changesWaiting, (state, { payload: waiting }) => {
        const isNew = waiting.length > state.waiting.length;
        if (isNew && state.checkout.status !== 'pending') state.checkout = IDLE;
        state.waiting = waiting;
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
      .addCase(placeOrder.fulfilled, (state, { payload: order }) => {
        state.checkout = { status: 'succeeded', result: toReceipt(order) };
      })
      .addCase(placeOrder.rejected, (state, { error }) => {
        state.checkout = { status: 'failed', failure: error };
      })

      .addMatcher(isCartAnswer, (state, { payload: { lines, coupon } }) => {
        state.hasLoaded = true;
        state.lines = lines.map(({ product, quantity }) => ({ productId: product.id, quantity }));
        state.coupon = coupon;
      });
  },
  selectors: {
    selectHasCart: (state) => state.hasLoaded,
    selectCoupon: (state) => state.coupon,
    selectCouponWrite: (state) => state.couponWrite,
    selectCheckout: (state) => state.checkout,
  },
});

export const { selectHasCart, selectCoupon, selectCouponWrite, selectCheckout } =
  cartSlice.selectors;

const selectConfirmedLines = createSelector(
  [(state: RootState) => state.cart.lines, (state: RootState) => state.products.entities],
  (lines, products) =>
    lines.flatMap(({ productId, quantity }) => {
      const product = products[productId];
      return product ? [{ product, quantity }] : [];
    }),
);

export const selectWaiting = (state: RootState): LineChange[] => state.cart.waiting;

// Scenario: one-of-two-fails
export const selectLines = createSelector([selectConfirmedLines, selectWaiting], shownLines);

export const selectTotals = createSelector([selectLines, selectCoupon], priceCart);

export const selectItemCount = (state: RootState): number =>
  selectLines(state).reduce((sum, { quantity }) => sum + quantity, 0);
