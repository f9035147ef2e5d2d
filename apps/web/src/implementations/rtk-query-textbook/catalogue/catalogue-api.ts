import {
  withoutSubtrees,
  type Category,
  type CursorPage,
  type NewCategory,
  type NewProduct,
  type Page,
  type Product,
  type ProductQuery,
} from '@state-lab/shared';
import type { ProductUpdate } from '@/client/catalogue/writes';
import type { ShopQuery } from '@/state/catalogue/product-list';
import { baseApi } from '../requests/api';
import { changeTags, pageTags, PARTIAL_LIST } from '../requests/tags';

export const catalogueApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listCategories: build.query<Category[], void>({
      query: () => ({ endpoint: 'listCategories' }),
      transformResponse: ({ items }: { items: Category[] }) => items,
      providesTags: ['Category'],
    }),
    listProducts: build.query<Page<Product>, ProductQuery>({
      query: (query) => ({ endpoint: 'listProducts', query }),
      providesTags: (page) => pageTags('Product', page?.items),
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
      providesTags: (data) =>
        pageTags(
          'Product',
          data?.pages.flatMap(({ items }) => items),
        ),
    }),
    createCategory: build.mutation<Category, NewCategory>({
      query: (body) => ({ endpoint: 'createCategory', body }),
      invalidatesTags: ['Category'],
    }),
    deleteCategory: build.mutation<null, number>({
      query: (id) => ({ endpoint: 'deleteCategory', params: { id } }),
      onQueryStarted(id, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          catalogueApi.util.updateQueryData('listCategories', undefined, (tree) =>
            withoutSubtrees(tree, [id]),
          ),
        );
        queryFulfilled.catch(patch.undo);
      },
      // Its products move to its parent.
      invalidatesTags: ['Category', 'Product'],
    }),
    createProduct: build.mutation<Product, NewProduct>({
      query: (body) => ({ endpoint: 'createProduct', body }),
      invalidatesTags: [{ type: 'Product', id: PARTIAL_LIST }],
    }),
    updateProduct: build.mutation<Product, ProductUpdate>({
      query: ({ id, version, fields }) => ({
        endpoint: 'updateProduct',
        params: { id },
        body: fields,
        version,
      }),
      invalidatesTags: (_product, _error, { id }) => changeTags('Product', id),
    }),
    deleteProduct: build.mutation<null, number>({
      query: (id) => ({ endpoint: 'deleteProduct', params: { id } }),
      invalidatesTags: (_nothing, _error, id) => changeTags('Product', id),
    }),
  }),
});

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
