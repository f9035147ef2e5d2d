import {
  withoutSubtrees,
  type Category,
  type NewCategory,
  type NewProduct,
  type Page,
  type Product,
  type ProductQuery,
} from '@state-lab/shared';
import type { ProductUpdate } from '@/client/writes';
import { baseApi } from '../requests/api';

export const catalogueApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listCategories: build.query<Category[], void>({
      query:
        () =>
        async ({ api }, signal) =>
          (await api('listCategories', { signal })).items,
      providesTags: ['catalogue'],
    }),
    listProducts: build.query<Page<Product>, ProductQuery>({
      query:
        (query) =>
        ({ api }, signal) =>
          api('listProducts', { query, signal }),
      providesTags: ['catalogue'],
    }),
    createCategory: build.mutation<Category, NewCategory>({
      query:
        (body) =>
        ({ api }) =>
          api('createCategory', { body }),
      invalidatesTags: ['catalogue'],
    }),
    deleteCategory: build.mutation<null, number>({
      query:
        (id) =>
        ({ api }) =>
          api('deleteCategory', { params: { id } }),
      onQueryStarted(id, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          catalogueApi.util.updateQueryData('listCategories', undefined, (tree) =>
            withoutSubtrees(tree, [id]),
          ),
        );
        queryFulfilled.catch(patch.undo);
      },
      invalidatesTags: ['catalogue'],
    }),
    createProduct: build.mutation<Product, NewProduct>({
      query:
        (body) =>
        ({ api }) =>
          api('createProduct', { body }),
      invalidatesTags: ['catalogue'],
    }),
    updateProduct: build.mutation<Product, ProductUpdate>({
      query:
        ({ id, version, fields }) =>
        ({ api }) =>
          api('updateProduct', { params: { id }, body: fields, version }),
      invalidatesTags: ['catalogue'],
    }),
    deleteProduct: build.mutation<null, number>({
      query:
        (id) =>
        ({ api }) =>
          api('deleteProduct', { params: { id } }),
      invalidatesTags: ['catalogue'],
    }),
  }),
});

export const {
  useListCategoriesQuery,
  useListProductsQuery,
  useCreateCategoryMutation,
  useDeleteCategoryMutation,
  useCreateProductMutation,
  useUpdateProductMutation,
  useDeleteProductMutation,
} = catalogueApi;
