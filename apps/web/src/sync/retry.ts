import type { ApiClient } from '@/client/api-client';
import { isUnconfirmed, toFailure, type Failure } from '@/client/failure';
import { randomId } from '@/client/random-id';
import { wait } from '@/client/timings';

/** Offline, a write must fail at once. A bug would only happen again. */
export const isWorthRetrying = (failure: Failure): boolean =>
  isUnconfirmed(failure) && failure.code !== 'offline' && failure.code !== 'bug';

/** A failure holds no stack, so a bug is logged where it is first caught. */
export function logIfBug(error: unknown): void {
  if (toFailure(error).code === 'bug') console.error(error);
}

/** Every attempt has the same idempotency key, so a write whose answer was lost happens once. */
export function withRetries(api: ApiClient, retryDelays: readonly number[]): ApiClient {
  return async (name, call) => {
    // Scenario: double-checkout
    const attempt = Object.assign({}, call, { idempotencyKey: call.idempotencyKey ?? randomId() });
    // Scenario: blip
    const delays = [...retryDelays];
    while (true) {
      try {
        return await api(name, attempt);
      } catch (error) {
        if (call.signal?.aborted) throw error;
        logIfBug(error);
        const delay = delays.shift();
        if (delay === undefined || !isWorthRetrying(toFailure(error))) throw error;
        await wait(delay);
      }
    }
  };
}
