import {
  createSelector,
  createSlice,
  isAnyOf,
  type EntityState,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { priceCart, quantityOf, type Checkout, type Coupon, type Product } from '@state-lab/shared';
import { sendCoupon, sendLine, type LineChange } from '@/client/cart-requests';
import type { Connection } from '@/client/connection';
import { changeFor, type LineEdit } from '@/state/cart';
import { IDLE, PENDING, toReceipt, type Receipt, type WriteState } from '@/state/write-state';
import { dataChanged } from '../changes/events';
import { createAppAsyncThunk, thunkOptions, type Loadable } from '../requests/thunks';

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

interface CartState {
  /** The products themselves are in the products slice. */
  lines: { productId: number; quantity: number }[];
  coupon: Coupon | null;
  request: Loadable<true>;
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
  /** Raising it makes the cart be fetched again. */
  refetches: number;
}

const initialState: CartState = {
  lines: [],
  coupon: null,
  request: { status: 'idle' },
  couponWrite: IDLE,
  checkout: IDLE,
  refetches: 0,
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
      .addCase(fetchCart.pending, (state) => {
        state.request.status = 'pending';
      })
      .addCase(fetchCart.fulfilled, (state) => {
        state.request = { status: 'succeeded', data: true };
      })
      .addCase(fetchCart.rejected, (state, { error, meta }) => {
        if (!meta.aborted) state.request = { ...state.request, status: 'failed', error };
      })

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

      .addCase(dataChanged, (state, { payload: topic }) => {
        if (topic !== 'users') state.refetches += 1;
      })
      .addMatcher(isAnyOf(saveLine.rejected, saveCoupon.rejected, placeOrder.settled), (state) => {
        state.refetches += 1;
      })
      .addMatcher(isCartAnswer, (state, { payload: { lines, coupon } }) => {
        state.lines = lines.map(({ product, quantity }) => ({ productId: product.id, quantity }));
        state.coupon = coupon;
      });
  },
  selectors: {
    selectCartRequest: (state) => state.request,
    selectCoupon: (state) => state.coupon,
    selectCouponWrite: (state) => state.couponWrite,
    selectCheckout: (state) => state.checkout,
    selectCartRefetches: (state) => state.refetches,
  },
});

export const {
  selectCartRequest,
  selectCoupon,
  selectCouponWrite,
  selectCheckout,
  selectCartRefetches,
} = cartSlice.selectors;

/** The part of the root state that the selectors below read. */
interface ShopState {
  cart: CartState;
  products: EntityState<Product, number>;
}

export const selectLines = createSelector(
  [(state: ShopState) => state.cart.lines, (state: ShopState) => state.products.entities],
  (lines, products) =>
    lines.flatMap(({ productId, quantity }) => {
      const product = products[productId];
      return product ? [{ product, quantity }] : [];
    }),
);

export const selectTotals = createSelector([selectLines, selectCoupon], priceCart);

export const selectItemCount = (state: ShopState): number =>
  selectLines(state).reduce((sum, { quantity }) => sum + quantity, 0);

/** Works out what a press comes to, and saves it. Rejects if that fails. */
export const editLine =
  (
    product: Product,
    edit: LineEdit,
  ): ThunkAction<Promise<void>, ShopState, Connection, UnknownAction> =>
  async (dispatch, getState) => {
    const lines = selectLines(getState());
    const change = changeFor(lines, [], product, edit);
    if (!change) return;
    const previousQuantity = quantityOf(lines, product.id);
    await dispatch(saveLine({ ...change, previousQuantity })).unwrap();
  };
