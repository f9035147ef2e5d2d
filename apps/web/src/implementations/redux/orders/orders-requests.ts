import type { Pagination } from '@/state/pagination';
import { createApiThunk } from '../requests/create-api-thunk';

export const fetchOrders = createApiThunk(
  'orders/fetchPage',
  (query: Pagination, { api, cartId, signal }) =>
    api('listOrders', { params: { cartId }, query, signal }),
);

export const sendFeedback = createApiThunk(
  'orders/sendFeedback',
  ({ key, id, text }: { key: string; id: number; text: string }, { api, cartId }) =>
    api('sendFeedback', { params: { cartId, id }, body: { text }, key }),
);
