import { conflict } from '../http/problems';
import type { NewFeedback, Order } from './schemas';

/** Refuses to overwrite feedback that the sender has not seen. The same words overwrite nothing. */
export function checkFeedback(order: Order, { text, replaces }: NewFeedback): void {
  if (replaces === undefined || order.feedback === replaces || order.feedback === text) return;
  throw conflict('feedback_changed', 'This order’s feedback has changed.', order);
}
