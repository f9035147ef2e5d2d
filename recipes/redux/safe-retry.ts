// The bug: an order goes through but its answer is lost, so trying again places a second one.
// Here every try carries one idempotency key, which the server must use to spot a repeat.
//
//   const placeOrder = createRetryingThunk(
//     'orders/place',
//     (order: Order, key) => api.post('/orders', order, { 'Idempotency-Key': key }),
//     (error) => !(error instanceof HttpError) || error.status >= 500,
//   );
//   dispatch(placeOrder({ body: order }));
import { createAsyncThunk } from '@reduxjs/toolkit';
import {
  idempotencyKeysOf,
  throwIfFailed,
  withRetries,
  type IsUnconfirmed,
} from '../any/safe-retry';

export interface Write<Body> {
  body: Body;
  /** The idempotency key. By default it is that of an unconfirmed equal write, or else new. */
  key?: string;
}

/**
 * If the retries run out, the `rejected` action's payload is the write with its key, which you can
 * persist and dispatch after a reload. A refusal has no payload, only the usual `error`.
 * A double press shares one request, but each dispatch has its own `pending` and `fulfilled`.
 */
export function createRetryingThunk<Body, Result>(
  type: string,
  send: (body: Body, key: string) => Promise<Result>,
  isUnconfirmed: IsUnconfirmed,
) {
  return createAsyncThunk<Result, Write<Body>, { rejectValue: Required<Write<Body>> }>(
    type,
    async (write, { dispatch, rejectWithValue, signal }) => {
      const keys = idempotencyKeysOf(dispatch);
      const { body, key = keys.keyFor(type, body) } = write;
      const attempt = () => keys.sendOnce(key, () => send(body, key), isUnconfirmed);
      try {
        return throwIfFailed(await withRetries(attempt, isUnconfirmed, signal));
      } catch (error) {
        if (isUnconfirmed(error)) return rejectWithValue({ body, key });
        throw error;
      }
    },
  );
}
