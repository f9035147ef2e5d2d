// The bug: `retry` repeats every failure, mutations and refusals included. If an order goes
// through but its answer is lost, the retry places a second one.
// Here every try carries one idempotency key, which the server must use to spot a repeat.
//
//   createApi({ baseQuery: withSafeRetry(fetchBaseQuery({ baseUrl, timeout: 10_000 })), endpoints });
//
// An endpoint whose equal requests are separate writes, such as "add one", must set an
// `Idempotency-Key` header of its own. Under `withOrderedWrites` a second press starts only after
// the first has ended, and so counts as new: disable the button while the mutation is loading.
// Set common headers with `prepareHeaders`: a request's own replace `fetchBaseQuery`'s `headers`.
import {
  retry,
  type FetchArgs,
  type FetchBaseQueryError,
  type FetchBaseQueryFn,
} from '@reduxjs/toolkit/query';
import { idempotencyKeysOf, MAX_RETRIES } from '../any/safe-retry';

/** After such a failure, a write may or may not have happened. */
export function isUnconfirmed(error: FetchBaseQueryError): boolean {
  if (typeof error.status === 'number') return error.status >= 500;
  if (error.status !== 'PARSING_ERROR') return error.status !== 'CUSTOM_ERROR';
  // Such as a proxy's error page, or a success that was cut short.
  return error.originalStatus >= 500 || error.originalStatus < 400;
}

// Neither `retry` nor the shared logic knows the base query's error type.
const shouldRetry = (error: unknown) => isUnconfirmed(error as FetchBaseQueryError);

function toHeaders(given: FetchArgs['headers'] = {}): Headers {
  if (given instanceof Headers) return new Headers(given);
  const headers = new Headers();
  for (const [name, value] of Array.isArray(given) ? given : Object.entries(given)) {
    if (name !== undefined && value !== undefined) headers.append(name, String(value));
  }
  return headers;
}

export function withSafeRetry(
  baseQuery: FetchBaseQueryFn,
  maxRetries = MAX_RETRIES,
): FetchBaseQueryFn {
  const withRetries = (query: FetchBaseQueryFn) =>
    retry(query, {
      retryCondition: (error, _args, { attempt }) => attempt <= maxRetries && shouldRetry(error),
    });

  return (args, api, extraOptions) => {
    const request = typeof args === 'string' ? { url: args } : args;
    const headers = toHeaders(request.headers);
    if (api.type !== 'mutation' || headers.has('Idempotency-Key')) {
      return withRetries(baseQuery)(request, api, extraOptions);
    }

    // The key is chosen outside `retry`. `prepareHeaders` would make a new one for each try.
    const keys = idempotencyKeysOf(api.dispatch);
    const overwrites = request.method?.toUpperCase() !== 'POST';
    const key = keys.keyFor(request.url, request, { overwrites });
    headers.set('Idempotency-Key', key);
    const send = async () => baseQuery({ ...request, headers }, api, extraOptions);
    return withRetries(() => keys.sendOnce(key, send, shouldRetry))(request, api, extraOptions);
  };
}
