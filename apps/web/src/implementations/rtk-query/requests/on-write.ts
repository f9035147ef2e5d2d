import type { TypedMutationOnQueryStarted } from '@reduxjs/toolkit/query';
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';
import type { Notice } from '@/state/notices';
import { baseApi, extraOf, type ApiState, type BaseQuery, type Tag } from './api';

export type CacheUpdate = ThunkAction<unknown, ApiState, unknown, UnknownAction>;

interface Effects<Result, Arg> {
  /** Puts the answer into the cache, so that it shows before any refetch. */
  onSuccess?: (result: Result, arg: Arg) => CacheUpdate;
  /** What a failure's notice is about, for a write that has no form or may outlive it. */
  notice?: (arg: Arg) => [Notice['change'], { id?: number; name: string }];
  /** However it ends, since a write that failed may have reached the server. */
  invalidates?: Tag[];
  invalidatesOnFailure?: Tag[];
}

/**
 * A mutation's `onQueryStarted`. It invalidates by an action and not by `invalidatesTags`, so that
 * the lists hear of it too: see freshness-slice.ts.
 */
export function onWrite<Result, Arg>({
  onSuccess,
  notice,
  invalidates = [],
  invalidatesOnFailure = [],
}: Effects<Result, Arg>): NonNullable<TypedMutationOnQueryStarted<Result, Arg, BaseQuery, 'api'>> {
  return (arg, api) =>
    api.queryFulfilled.then(
      ({ data }) => {
        if (onSuccess) api.dispatch(onSuccess(data, arg));
        api.dispatch(baseApi.util.invalidateTags(invalidates));
      },
      ({ error }: { error: unknown }) => {
        // Scenario: left-before-failure
        if (notice) extraOf(api).reportFailure(...notice(arg), error);
        api.dispatch(baseApi.util.invalidateTags([...invalidates, ...invalidatesOnFailure]));
      },
    );
}
