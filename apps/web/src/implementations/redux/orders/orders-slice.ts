import { createEntityAdapter, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Order } from '@state-lab/shared';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import type { PaginationAction } from '@/state/pagination';
import { fetchOrders, sendFeedback } from './orders-requests';

const adapter = createEntityAdapter<Order>();

export const ordersSlice = createSlice({
  name: 'orders',
  initialState: adapter.getInitialState({ pagination: FIRST_ORDER_PAGE }),
  reducers: {
    ordersPaged(state, { payload }: PayloadAction<PaginationAction>) {
      state.pagination = paginationReducer(state.pagination, payload);
    },
    ordersForgotten: adapter.removeMany,
  },
  extraReducers: (builder) =>
    builder
      .addCase(fetchOrders.fulfilled, (state, { payload }) => adapter.setMany(state, payload.items))
      .addCase(sendFeedback.fulfilled, (state, { payload }) => adapter.setOne(state, payload)),
  selectors: {
    selectOrder: (state, id: number): Order | undefined => state.entities[id],
    selectOrderPagination: (state) => state.pagination,
  },
});

export const { ordersPaged, ordersForgotten } = ordersSlice.actions;
export const { selectOrder, selectOrderPagination } = ordersSlice.selectors;
