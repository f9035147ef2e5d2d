// The bug: a slice holds only the latest page, so going back to one that was on screen a moment ago
// means waiting for it again. Here each page is cached as a list of ids, and shows at once while it
// is fetched again. The records stay in your entity table, so a saved one shows on every page.
//
//   const reducer = { users: usersSlice.reducer, userPages: createPagesReducer(fetchUsers) };
//   const page = useAppSelector((state) => selectPage(state.userPages, query));
import { createReducer, type AsyncThunk, type Reducer } from '@reduxjs/toolkit';

interface Answer {
  items: { id: number | string }[];
  total: number;
}

export interface CachedPage {
  cacheKey: string;
  ids: (number | string)[];
  total: number;
}

/** The thunk's argument must name everything that the answer depends on, always in one order. */
export function createPagesReducer<Page extends Answer, Query>(
  fetchPage: Pick<AsyncThunk<Page, Query, object>, 'fulfilled'>,
  limit = 20,
): Reducer<CachedPage[]> {
  return createReducer<CachedPage[]>([], (builder) =>
    builder.addCase(fetchPage.fulfilled, (pages, { meta, payload: { items, total } }) => {
      const cacheKey = JSON.stringify(meta.arg);
      const others = pages.filter((page) => page.cacheKey !== cacheKey).slice(0, limit - 1);
      return [{ cacheKey, ids: items.map(({ id }) => id), total }, ...others];
    }),
  );
}

export const selectPage = (pages: CachedPage[], query: unknown): CachedPage | undefined =>
  pages.find(({ cacheKey }) => cacheKey === JSON.stringify(query));
