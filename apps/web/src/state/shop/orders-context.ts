import { createContext } from 'react';
import type { WriteState } from '../write-state';
import type { Receipt } from './orders';

interface GuardedOrders {
  /** The warning about an order that got no answer, and then what became of that order. */
  unanswered: WriteState<Receipt> | undefined;
}

/** Has a value where an order waits for a coupon on its way, and a lost answer is followed up. */
export const GuardedOrdersContext = createContext<GuardedOrders | undefined>(undefined);
