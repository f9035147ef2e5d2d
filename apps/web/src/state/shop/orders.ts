import type { Order } from '@state-lab/shared';
import type { Pagination } from '../pagination/pagination';

/** Enough of an order to confirm it. The order itself belongs to the history. */
export interface Receipt {
  orderId: number;
  total: number;
}

export const toReceipt = ({ id, totals }: Order): Receipt => ({ orderId: id, total: totals.total });

/** The order history shares a screen with the products, whose query has the URL. */
export const FIRST_ORDER_PAGE: Pagination = { page: 1, pageSize: 3 };
