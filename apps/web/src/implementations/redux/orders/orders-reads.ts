import { createAction, isAnyOf } from '@reduxjs/toolkit';
import { placeOrder } from '../cart/cart-requests';
import { createPagedList } from '../requests/create-paged-list';
import { fetchOrders, sendFeedback } from './orders-requests';

export const ordersRefreshRequested = createAction('orders/refreshRequested');

export const orderPages = createPagedList({
  name: 'orderPages',
  thunk: fetchOrders,
  topics: ['cart'],
  staleOn: isAnyOf(ordersRefreshRequested, placeOrder.settled, sendFeedback.settled),
});
