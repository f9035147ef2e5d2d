import { createSelector, createSlice, isAnyOf } from '@reduxjs/toolkit';
import { priceCart, quantityOf, type Checkout, type Coupon, type Product } from '@state-lab/shared';
import { sendCoupon, sendLine, type LineChange } from '@/client/shop/requests';
import { changeFor, type LineEdit } from '@/state/shop/cart';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';
import { toReceipt, type Receipt } from '@/state/shop/orders';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, thunkOptions } from '../requests/thunks';
import type { AppThunk, RootState } from '../store';

export const fetchCart = createAppAsyncThunk(
  'cart/fetchCart',
  (_: void, { extra: { api, cartId }, signal }) => api('getCart', { params: { cartId }, signal }),
  thunkOptions,
);

export const saveLine = createAppAsyncThunk(
  'cart/saveLine',
  (change: LineChange & { previousQuantity: number }, { extra }) => sendLine(extra, change),
  thunkOptions,
);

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
export const isCartAnswer = isAnyOf(fetchCart.fulfilled, saveLine.fulfilled, saveCoupon.fulfilled);

/** A write that succeeds answers with the whole cart. One that fails leaves us unsure of it. */
export const changesCart = isAnyOf(
  changeOf('cart'),
  changeOf('catalogue'),
  saveLine.rejected,
  saveCoupon.rejected,
  placeOrder.settled,
);

interface CartState {
  hasLoaded: boolean;
  /** The products themselves are in the products slice. */
  lines: { productId: number; quantity: number }[];
  coupon: Coupon | null;
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

const initialState: CartState = {
  hasLoaded: false,
  lines: [],
  coupon: null,
  couponWrite: IDLE,
  checkout: IDLE,
};

function setQuantity(state: CartState, productId: number, quantity: number): void {
  const line = state.lines.find((each) => each.productId === productId);
  if (quantity === 0) state.lines = state.lines.filter((each) => each !== line);
  else if (line) line.quantity = quantity;
  else state.lines.push({ productId, quantity });
}

export const cartSlice = createSlice({
  name: 'cart',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      // The new quantity shows at once, and the old one comes back if the request fails.
      .addCase(saveLine.pending, (state, { meta: { arg } }) => {
        setQuantity(state, arg.product.id, arg.quantity);
        if (state.checkout.status !== 'pending') state.checkout = IDLE;
      })
      .addCase(saveLine.rejected, (state, { meta: { arg } }) => {
        setQuantity(state, arg.product.id, arg.previousQuantity);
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
        state.lines = [];
        state.coupon = null;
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

export const selectLines = createSelector(
  [(state: RootState) => state.cart.lines, (state: RootState) => state.products.entities],
  (lines, products) =>
    lines.flatMap(({ productId, quantity }) => {
      const product = products[productId];
      return product ? [{ product, quantity }] : [];
    }),
);

export const selectTotals = createSelector([selectLines, selectCoupon], priceCart);

export const selectItemCount = (state: RootState): number =>
  selectLines(state).reduce((sum, { quantity }) => sum + quantity, 0);

/** Works out what a press comes to, and saves it. Rejects if that fails. */
export const editLine =
  (product: Product, edit: LineEdit): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const lines = selectLines(getState());
    const change = changeFor(lines, [], product, edit);
    if (!change) return;
    const previousQuantity = quantityOf(lines, product.id);
    await dispatch(saveLine({ ...change, previousQuantity })).unwrap();
  };
