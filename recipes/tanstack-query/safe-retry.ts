// The bug: `retry` on a mutation repeats every failure, refusals included. If an order goes
// through but its answer is lost, the retry places a second one.
// Here every try carries one idempotency key, which the server must use to spot a repeat.
//
//   const { submit, mutation } = useSafeMutation(
//     (order: Order, key) => api.post('/orders', order, { 'Idempotency-Key': key }),
//     (error) => !(error instanceof HttpError) || error.status >= 500,
//   );
//
// Like any mutation it waits while offline, and its retries wait while the tab is hidden. For an
// order that must go now or never, pass `networkMode: 'always'`.
import {
  hashKey,
  useMutation,
  useQueryClient,
  type DefaultError,
  type UseMutationOptions,
} from '@tanstack/react-query';
import { idempotencyKeysOf, MAX_RETRIES, throwIfFailed } from '../any/safe-retry';

/** A retry gets the same variables, so that is where the key belongs. */
export interface Write<Body> {
  body: Body;
  key: string;
}

/**
 * `isUnconfirmed` picks the failures after which the write may or may not have happened.
 * Hooks with the same `mutationKey` share their idempotency keys, or else those whose `send` has the
 * same source code. Give one if `send` depends on more than the body, as in `['orders', shopId]`.
 */
export function useSafeMutation<Body, Result, Context>(
  send: (body: Body, key: string) => Promise<Result>,
  isUnconfirmed: (error: DefaultError) => boolean,
  options?: Omit<
    UseMutationOptions<Result, DefaultError, Write<Body>, Context>,
    'mutationFn' | 'retry'
  >,
) {
  const keys = idempotencyKeysOf(useQueryClient());
  // TanStack Query takes whatever is thrown for a `DefaultError`, and so does this.
  const shouldRetry = (error: unknown) => isUnconfirmed(error as DefaultError);
  const mutation = useMutation({
    ...options,
    mutationFn: ({ body, key }: Write<Body>) =>
      keys.sendOnce(key, () => send(body, key), shouldRetry).then(throwIfFailed),
    retry: (failures, error) => failures < MAX_RETRIES && shouldRetry(error),
  });

  function submit(body: Body): void {
    const key = keys.keyFor(hashKey(options?.mutationKey ?? [String(send)]), body);
    const isDoublePress = mutation.isPending && mutation.variables.key === key;
    if (!isDoublePress) mutation.mutate({ body, key });
  }

  return { submit, mutation };
}
