// The bug: `retry` repeats every failure, mutations and refusals included. If an order goes
// through but its answer is lost, the retry places a second one.
// Here every try carries one idempotency key, which the server must use to spot a repeat.
//
//   createApi({ baseQuery: withSafeRetry(fetchBaseQuery({ baseUrl, timeout: 10_000 })), endpoints });
import { isPlain } from '@reduxjs/toolkit';
import {
  retry,
  type FetchArgs,
  type FetchBaseQueryError,
  type FetchBaseQueryFn,
} from '@reduxjs/toolkit/query';

/** After such a failure, a write may or may not have happened. */
export function isUnconfirmed(error: FetchBaseQueryError): boolean {
  if (typeof error.status === 'number') return error.status >= 500;
  if (error.status !== 'PARSING_ERROR') return error.status !== 'CUSTOM_ERROR';
  // Such as a proxy's error page, or a success that was cut short.
  return error.originalStatus >= 500 || error.originalStatus < 400;
}

/** An endpoint's own key is kept. */
function withKey(args: FetchArgs, key: string): FetchArgs {
  const given = args.headers ?? {};
  const entries = given instanceof Headers || Array.isArray(given) ? given : Object.entries(given);
  const headers = new Headers();
  for (const [name, value] of entries) {
    if (name !== undefined && value !== undefined) headers.append(name, String(value));
  }
  if (!headers.has('Idempotency-Key')) headers.set('Idempotency-Key', key);
  return { ...args, headers };
}

export function withSafeRetry(baseQuery: FetchBaseQueryFn, maxRetries = 2): FetchBaseQueryFn {
  const retrying = retry(baseQuery, {
    // `retry` does not pass its base query's error type on.
    retryCondition: (error, _args, { attempt }) =>
      attempt <= maxRetries && isUnconfirmed(error as FetchBaseQueryError),
  });
  const inDoubt = new Map<string, { json: string; key: string }>();

  // The key is added outside `retry`. `prepareHeaders` would make a new one for each try.
  return async (args, api, extraOptions) => {
    const request = typeof args === 'string' ? { url: args } : args;
    if (api.type !== 'mutation') return retrying(request, api, extraOptions);

    // If the retries ran out and the person submits the same again, that too is a retry.
    // A file or a form cannot be compared, so it always counts as new.
    const json = JSON.stringify(request);
    const last = inDoubt.get(api.endpoint);
    const key = last?.json === json && isPlain(request.body) ? last.key : crypto.randomUUID();
    inDoubt.delete(api.endpoint);

    const result = await retrying(withKey(request, key), api, extraOptions);
    if (result.error && isUnconfirmed(result.error)) inDoubt.set(api.endpoint, { json, key });
    return result;
  };
}
