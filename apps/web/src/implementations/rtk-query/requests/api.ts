import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';
import { createApi, type BaseQueryFn } from '@reduxjs/toolkit/query/react';
import type { EndpointName } from '@state-lab/shared';
import type { Call } from '@/client/api-client';
import type { Connection } from '@/client/connection';
import { toFailure, type Failure } from '@/client/failure';

/** The store gives its thunks the connection, which RTK Query can only call `unknown`. */
export const connectionOf = (extra: unknown): Connection => extra as Connection;

/** A base query or a `queryFn` never throws. It returns data, or an error. */
export const toResult = <Data>(
  request: Promise<Data>,
): Promise<{ data: Data } | { error: Failure }> =>
  request.then(
    (data) => ({ data }),
    (error: unknown) => ({ error: toFailure(error) }),
  );

/** What a `query` returns: an endpoint of the API, and its input. */
type ApiRequest = { [Name in EndpointName]: { endpoint: Name } & Call<Name> }[EndpointName];

/** Takes the place of `fetchBaseQuery`, since each dashboard has a connection of its own. */
const baseQuery: BaseQueryFn<ApiRequest, unknown, Failure> = (request, { extra, signal }) => {
  const { endpoint, ...call } = request;
  // Once they are apart, the compiler forgets that the two belong together.
  const answer = connectionOf(extra).api(endpoint, { ...call, signal } as Call<typeof endpoint>);
  // A deletion answers with nothing, and RTK Query refuses `undefined` as data.
  return toResult(answer.then((data) => data ?? null));
};

/** Each feature injects its endpoints. */
export const baseApi = createApi({
  baseQuery,
  tagTypes: ['User', 'Category', 'Product', 'Cart', 'Order'],
  // By default it waits for every request to end, so one slow write would freeze every screen.
  invalidationBehavior: 'immediately',
  endpoints: () => ({}),
});

export type CacheUpdate = ThunkAction<
  void,
  { api: ReturnType<typeof baseApi.reducer> },
  unknown,
  UnknownAction
>;

/** For `onQueryStarted`. A failure has nothing to cache, and the mutation's own result reports it. */
export const ifSaved = <Data>(
  request: Promise<{ data: Data }>,
  cache: (data: Data) => void,
): Promise<void> =>
  request.then(
    ({ data }) => cache(data),
    () => {},
  );
