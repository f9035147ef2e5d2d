import type { Order } from '@state-lab/shared';
import type { Failure } from '@/client/failure';

/** The latest write of a kind that the user waits for, such as a checkout. */
export type WriteState<Result = undefined> =
  | { status: 'idle' }
  | { status: 'pending' }
  | { status: 'failed'; failure: Failure }
  | { status: 'succeeded'; result: Result };

export const IDLE = { status: 'idle' } as const;
export const PENDING = { status: 'pending' } as const;

/** Enough of an order to confirm it. The order itself belongs to the history. */
export interface Receipt {
  orderId: number;
  total: number;
}

export const toReceipt = ({ id, totals }: Order): Receipt => ({ orderId: id, total: totals.total });
