// The bug: after a save, every page that lists the record shows the old one until its refetch
// lands. Here the saved record replaces its copy in each cached page at once.
//
//   async onQueryStarted(_edit, { dispatch, queryFulfilled }) {
//     const saved = await queryFulfilled.catch(() => undefined);
//     if (saved) dispatch(updateEveryCopy(api, 'users', (page) => page.items, saved.data));
//   }
//
// Keep `invalidatesTags`: only the server knows whether the record has moved to another page.
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';
import type {
  AllQueryKeys,
  Api,
  ApiRootState,
  BaseQueryFn,
  EndpointDefinitions,
  InfiniteData,
  QueryArgFromAnyQueryDefinition,
  QueryKeys,
  ResultTypeFrom,
} from '@reduxjs/toolkit/query';

type Cached<Definitions extends EndpointDefinitions, Name extends keyof Definitions> =
  Name extends QueryKeys<Definitions>
    ? ResultTypeFrom<Definitions[Name]>
    : InfiniteData<ResultTypeFrom<Definitions[Name]>, unknown>;

/** Gives a draft of each cached entry of an endpoint to `edit`. Use it for a deletion, or an infinite query. */
export function editEveryEntry<
  BaseQuery extends BaseQueryFn,
  Definitions extends EndpointDefinitions,
  Path extends string,
  Tag extends string,
  Name extends AllQueryKeys<Definitions>,
>(
  api: Api<BaseQuery, Definitions, Path, Tag>,
  endpoint: Name,
  edit: (draft: Cached<Definitions, Name>) => void,
): ThunkAction<void, ApiRootState<Definitions, string, Path>, unknown, UnknownAction> {
  return (dispatch, getState) => {
    // Both casts only restate what the compiler cannot see while the endpoint is generic.
    const args = api.util.selectCachedArgsForQuery(getState(), endpoint);
    for (const arg of args as QueryArgFromAnyQueryDefinition<Definitions, Name>[]) {
      dispatch(
        api.util.updateQueryData(endpoint, arg, (draft) => {
          // Scenario: edit-everywhere
          edit(draft as Cached<Definitions, Name>);
        }),
      );
    }
  };
}

export function updateEveryCopy<
  BaseQuery extends BaseQueryFn,
  Definitions extends EndpointDefinitions,
  Path extends string,
  Tag extends string,
  Name extends AllQueryKeys<Definitions>,
  Row extends { id: string | number },
>(
  api: Api<BaseQuery, Definitions, Path, Tag>,
  endpoint: Name,
  rowsOf: (page: Cached<Definitions, Name>) => Row[],
  saved: NoInfer<Row>,
) {
  return editEveryEntry(api, endpoint, (page) => {
    const rows = rowsOf(page);
    const index = rows.findIndex((row) => row.id === saved.id);
    if (index !== -1) rows[index] = saved;
  });
}
