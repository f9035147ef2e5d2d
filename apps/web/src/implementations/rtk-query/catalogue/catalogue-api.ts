import { editEveryEntry } from '@recipes/rtk-query/update-every-copy';
import {
  withoutSubtrees,
  type Category,
  type CursorPage,
  type Page,
  type Product,
  type ProductQuery,
} from '@state-lab/shared';
import type { CategoryCreation, ProductCreation, ProductUpdate } from '@/client/catalogue/writes';
import type { ShopQuery } from '@/state/catalogue/product-list';
import { baseApi, ifSaved, type CacheUpdate } from '../requests/api';
import { pagesOf } from '../requests/freshness';
import { pendingChanges } from '../requests/pending';
import { changeTags, PARTIAL_LIST } from '../requests/tags';

export const catalogueApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listCategories: build.query<Category[], void>({
      query: () => ({ endpoint: 'listCategories' }),
      transformResponse: ({ items }: { items: Category[] }) => items,
      providesTags: ['Category'],
    }),
    listProducts: build.query<Page<Product>, ProductQuery>({
      query: (query) => ({ endpoint: 'listProducts', query }),
      ...pagesOf('Product'),
    }),
    listShop: build.infiniteQuery<CursorPage<Product>, ShopQuery, string | undefined>({
      infiniteQueryOptions: {
        initialPageParam: undefined,
        getNextPageParam: (lastPage) => lastPage.nextCursor,
      },
      query: ({ queryArg, pageParam }) => ({
        endpoint: 'listProducts',
        query: { ...queryArg, cursor: pageParam },
      }),
      ...pagesOf('Product'),
    }),
    createCategory: build.mutation<Category, CategoryCreation>({
      query: ({ fields, ...keys }) => ({ endpoint: 'createCategory', body: fields, ...keys }),
      invalidatesTags: ['Category'],
    }),
    deleteCategory: build.mutation<null, number>({
      query: (id) => ({ endpoint: 'deleteCategory', params: { id } }),
      onQueryStarted: (id, lifecycle): Promise<void> =>
        pendingChanges.track({ type: 'deletion', id }, lifecycle, () =>
          lifecycle.dispatch(
            catalogueApi.util.updateQueryData('listCategories', undefined, (tree) =>
              withoutSubtrees(tree, [id]),
            ),
          ),
        ),
      // Its products move to its parent.
      invalidatesTags: ['Category', 'Product'],
    }),
    createProduct: build.mutation<Product, ProductCreation>({
      query: ({ fields, ...keys }) => ({ endpoint: 'createProduct', body: fields, ...keys }),
      invalidatesTags: [{ type: 'Product', id: PARTIAL_LIST }],
    }),
    updateProduct: build.mutation<Product, ProductUpdate>({
      query: ({ id, version, fields, idempotencyKey }) => ({
        endpoint: 'updateProduct',
        params: { id },
        body: fields,
        version,
        idempotencyKey,
      }),
      onQueryStarted: (_update, { dispatch, queryFulfilled }) =>
        ifSaved(queryFulfilled, (saved) => dispatch(replaceProduct(saved.id, [saved]))),
      invalidatesTags: (_product, _error, { id }) => changeTags('Product', id),
    }),
    deleteProduct: build.mutation<null, number>({
      query: (id) => ({ endpoint: 'deleteProduct', params: { id } }),
      onQueryStarted: (id, { dispatch, queryFulfilled }) =>
        ifSaved(queryFulfilled, () => dispatch(replaceProduct(id, []))),
      invalidatesTags: (_nothing, _error, id) => changeTags('Product', id),
    }),
  }),
});

/** Every cached page of both lists follows at once. */
const replaceProduct =
  (id: number, replacement: Product[]): CacheUpdate =>
  (dispatch, getState) => {
    function edit(page: Page<Product>): void {
      page.items = page.items.flatMap((product) => (product.id === id ? replacement : product));
    }
    // A request for more has its own copy of the earlier pages, and would put that back.
    for (const query of catalogueApi.util.selectCachedArgsForQuery(getState(), 'listShop')) {
      dispatch(catalogueApi.util.getRunningQueryThunk('listShop', query))?.abort();
    }
    dispatch(editEveryEntry(catalogueApi, 'listProducts', edit));
    dispatch(editEveryEntry(catalogueApi, 'listShop', ({ pages }) => pages.forEach(edit)));
  };

export const {
  useListCategoriesQuery,
  useListProductsQuery,
  useListShopInfiniteQuery,
  useCreateCategoryMutation,
  useDeleteCategoryMutation,
  useCreateProductMutation,
  useUpdateProductMutation,
  useDeleteProductMutation,
} = catalogueApi;
