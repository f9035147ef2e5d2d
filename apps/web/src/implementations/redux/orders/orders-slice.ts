import { createEntityAdapter, createSlice, isAnyOf } from '@reduxjs/toolkit';
import type { Order } from '@state-lab/shared';
import type { Feedback } from '@/client/writes';
import type { Pagination } from '@/state/pagination/pagination';
import { placeOrder } from '../cart/cart-thunks';
import { createRequestSlice, toPageOfIds } from '../requests/create-request-slice';
import { createAppAsyncThunk, thunkOptions } from '../requests/thunks';

export const fetchOrders = createAppAsyncThunk(
  'orders/fetchOrders',
  (query: Pagination, { extra: { api, cartId }, signal }) =>
    api('listOrders', { params: { cartId }, query, signal }),
  thunkOptions,
);

export const sendFeedback = createAppAsyncThunk(
  'orders/sendFeedback',
  ({ idempotencyKey, orderId, text, replaces }: Feedback, { extra: { api, cartId } }) =>
    api('sendFeedback', {
      params: { cartId, id: orderId },
      body: { text, replaces },
      idempotencyKey,
    }),
  thunkOptions,
);

const ordersAdapter = createEntityAdapter<Order>();

export const ordersSlice = createSlice({
  name: 'orders',
  initialState: ordersAdapter.getInitialState(),
  reducers: { ordersEvicted: ordersAdapter.removeMany },
  extraReducers: (builder) => {
    builder
      .addCase(fetchOrders.fulfilled, (state, { payload }) => {
        ordersAdapter.setMany(state, payload.items);
      })
      .addCase(sendFeedback.fulfilled, ordersAdapter.setOne);
  },
});

export const { ordersEvicted } = ordersSlice.actions;
export const { selectById: selectOrderById } = ordersAdapter.getSelectors(ordersSlice.selectSlice);

export const orderPages = createRequestSlice({
  name: 'orderPages',
  thunk: fetchOrders,
  select: toPageOfIds,
  topics: ['cart'],
  invalidatedBy: isAnyOf(placeOrder.settled, sendFeedback.settled),
});
