import { createApi, type BaseQueryApi, type BaseQueryFn } from '@reduxjs/toolkit/query/react';
import { toFailure, type Failure } from '@/client/failure';
import type { ReportFailure } from '@/state/hooks/use-notices';
import type { Enqueue } from '@/sync/queues';
import type { Sync } from '@/sync/sync';

/** What thunks, listeners and endpoints are given. */
export interface Extra extends Sync {
  enqueue: Enqueue;
  reportFailure: ReportFailure;
}

/** RTK Query cannot know the store that it will be put in, so it calls this `unknown`. */
export const extraOf = ({ extra }: { extra: unknown }): Extra => extra as Extra;

export const TAGS = ['Users', 'Categories', 'Products', 'Cart', 'Orders'] as const;
export type Tag = (typeof TAGS)[number];

/** An endpoint's `query` gives a function, since each dashboard has a connection of its own. */
type Send = (extra: Extra, api: BaseQueryApi) => Promise<unknown>;
export type BaseQuery = BaseQueryFn<Send, unknown, Failure>;

/** It needs no `retry`, since `extra.api` retries, with one idempotency key. */
const baseQuery: BaseQuery = async (send, api) => {
  try {
    return { data: (await send(extraOf(api), api)) ?? null };
  } catch (error) {
    return { error: toFailure(error) };
  }
};

/** Each feature injects its endpoints. One API serves any number of stores, and keeps them apart. */
export const baseApi = createApi({
  baseQuery,
  tagTypes: TAGS,
  // By default it waits for every request to end, so one slow write would freeze every screen.
  invalidationBehavior: 'immediately',
  endpoints: () => ({}),
});

export type ApiState = Record<'api', ReturnType<typeof baseApi.reducer>>;
