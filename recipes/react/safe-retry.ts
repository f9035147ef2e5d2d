// The bug: an order goes through but its answer is lost, so trying again places a second one.
// Here every try carries one idempotency key, which the server must use to spot a repeat.
//
//   const placeOrder = useSafeRetry(
//     (order: Order, key) => api.post('/orders', order, { 'Idempotency-Key': key }),
//     (error) => !(error instanceof HttpError) || error.status >= 500,
//   );
import { createIdempotencyKeys, withRetries, type IsUnconfirmed } from '../any/safe-retry';

// Outside the component, so that leaving the screen does not lose an unconfirmed write's key.
const keys = createIdempotencyKeys();

/**
 * Hooks with the same `scope` share their keys. By default those are the hooks whose `send` has the
 * same source code. Give one if `send` depends on more than the body, as in `orders/${shopId}`.
 */
export function useSafeRetry<Body, Result>(
  send: (body: Body, key: string) => Promise<Result>,
  isUnconfirmed: IsUnconfirmed,
  scope = String(send),
): (body: Body) => Promise<Result> {
  return async (body) => {
    const key = keys.keyFor(scope, body);
    const attempt = () => keys.sendOnce(key, () => send(body, key), isUnconfirmed);
    return withRetries(attempt, isUnconfirmed);
  };
}
