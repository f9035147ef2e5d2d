import { createEntityAdapter, createSlice, isAnyOf } from '@reduxjs/toolkit';
import type { Order } from '@state-lab/shared';
import type { Feedback } from '@/client/shop/requests';
import { placeOrder } from '../cart/cart-slice';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, createAppList, thunkOptions } from '../requests/thunks';

export const orderList = createAppList({
  name: 'orderList',
  fetchPage: (query, { extra: { api, cartId }, signal }) =>
    api('listOrders', { params: { cartId }, query, signal }),
}).invalidatedBy(isAnyOf(changeOf('orders'), placeOrder.settled));

export const sendFeedback = createAppAsyncThunk(
  'orders/sendFeedback',
  ({ orderId, text, replaces, idempotencyKey }: Feedback, { extra: { api, cartId } }) =>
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
      .addCase(orderList.fetch.fulfilled, (state, { payload }) => {
        ordersAdapter.setMany(state, payload.items);
      })
      .addCase(sendFeedback.fulfilled, ordersAdapter.setOne);
  },
});

export const { ordersEvicted } = ordersSlice.actions;
export const { selectById: selectOrderById } = ordersAdapter.getSelectors(ordersSlice.selectSlice);
