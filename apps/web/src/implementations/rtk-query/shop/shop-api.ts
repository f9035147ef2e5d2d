import type { CursorPage, Product } from '@state-lab/shared';
import type { ShopQuery } from '@/state/lists';
import { baseApi } from '../requests/api';
import { freshFor } from '../requests/freshness-slice';
import type { CacheUpdate } from '../requests/on-write';
import { shareRows, type CachedRows } from '../requests/pages';

export const shopApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listShop: build.infiniteQuery<CursorPage<Product>, ShopQuery, string | undefined>({
      infiniteQueryOptions: {
        initialPageParam: undefined,
        getNextPageParam: (lastPage) => lastPage.nextCursor,
      },
      query:
        ({ queryArg, pageParam: cursor }) =>
        async ({ api }, { signal, getState }) => {
          const page = await api('listProducts', { query: { ...queryArg, cursor }, signal });
          return shareRows(shopRows, getState(), page);
        },
      structuralSharing: false,
      onQueryStarted: freshFor('Products'),
    }),
  }),
});

export const { useListShopInfiniteQuery } = shopApi;

const { select } = shopApi.endpoints.listShop;

export const shopRows: CachedRows<ShopQuery, Product> = {
  args: (state) => shopApi.util.selectCachedArgsForQuery(state, 'listShop'),
  data(state, query) {
    const { data } = select(query)(state);
    return data && { items: data.pages.flatMap(({ items }) => items) };
  },
  removeIfUnused: (query) =>
    shopApi.util.removeQueryData('listShop', query, { onlyIfUnused: true }),
};

/** Every page of every cached search follows at once. */
export const updateShop =
  (change: (items: Product[]) => Product[]): CacheUpdate =>
  (dispatch, getState) => {
    for (const query of shopRows.args(getState())) {
      const { data } = select(query)(getState());
      if (!data) continue;
      // A request under way has its own copy of the earlier pages, and would put that back.
      dispatch(shopApi.util.getRunningQueryThunk('listShop', query))?.abort();
      const pages = data.pages.map((page) => ({ ...page, items: change(page.items) }));
      dispatch(shopApi.util.updateQueryData('listShop', query, () => ({ ...data, pages })));
    }
  };
