import { createEntityAdapter, createSlice, type EntityState } from '@reduxjs/toolkit';
import type { Order } from '@state-lab/shared';
import type { Feedback } from '@/client/writes';
import type { Pagination } from '@/state/pagination/pagination';
import type { Paged } from '@/state/request';
import { placeOrder } from '../cart/cart-slice';
import { dataChanged } from '../changes/events';
import { createAppAsyncThunk, thunkOptions, type Loadable } from '../requests/thunks';

export const fetchOrders = createAppAsyncThunk(
  'orders/fetchOrders',
  (query: Pagination, { extra: { api, cartId }, signal }) =>
    api('listOrders', { params: { cartId }, query, signal }),
  thunkOptions,
);

export const sendFeedback = createAppAsyncThunk(
  'orders/sendFeedback',
  ({ orderId, text }: Feedback, { extra: { api, cartId } }) =>
    api('sendFeedback', { params: { cartId, id: orderId }, body: { text } }),
  thunkOptions,
);

interface OrdersState extends EntityState<Order, number> {
  page: Loadable<Paged<number>>;
  refetches: number;
}

const ordersAdapter = createEntityAdapter<Order>();

const initialState: OrdersState = ordersAdapter.getInitialState({
  page: { status: 'idle' },
  refetches: 0,
});

export const ordersSlice = createSlice({
  name: 'orders',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(fetchOrders.pending, (state) => {
        state.page.status = 'pending';
      })
      .addCase(fetchOrders.fulfilled, (state, { payload: { items, total } }) => {
        ordersAdapter.setMany(state, items);
        state.page = { status: 'succeeded', data: { items: items.map(({ id }) => id), total } };
      })
      .addCase(fetchOrders.rejected, (state, { error, meta }) => {
        if (!meta.aborted) state.page = { ...state.page, status: 'failed', error };
      })

      .addCase(sendFeedback.fulfilled, ordersAdapter.setOne)

      .addCase(dataChanged, (state, { payload: topic }) => {
        if (topic === 'cart') state.refetches += 1;
      })
      .addMatcher(placeOrder.settled, (state) => {
        state.refetches += 1;
      });
  },
  selectors: {
    selectOrderPage: (state) => state.page,
    selectOrderRefetches: (state) => state.refetches,
  },
});

export const { selectOrderPage, selectOrderRefetches } = ordersSlice.selectors;

export const { selectById: selectOrderById } = ordersAdapter.getSelectors(ordersSlice.selectSlice);
