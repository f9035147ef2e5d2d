import { withoutSubtrees, type Category, type Product, type ProductQuery } from '@state-lab/shared';
import { outcomeOf, type Outcome } from '@/client/failure';
import type {
  CategoryCreation,
  ProductCreation,
  ProductDeletion,
  ProductUpdate,
} from '@/client/writes';
import { ignoreNotFound, sendNewProduct, sendProductUpdate } from '@/sync/requests';
import { withSaved } from '@/sync/versions';
import type { Paged } from '@/state/request';
import { baseApi } from '../requests/api';
import { freshFor } from '../requests/freshness-slice';
import { onWrite, type CacheUpdate } from '../requests/on-write';
import { shareRows, updateRows, type CachedPages } from '../requests/pages';
import { queueWrite, UNTRACKED } from '../requests/queue-write';
import type { AppThunk } from '../root-reducer';
import { updateShop } from '../shop/shop-api';

const updateTree = (change: (tree: Category[]) => Category[]): CacheUpdate =>
  catalogueApi.util.updateQueryData('listCategories', undefined, change);

const updateProducts =
  (change: (items: Product[]) => Product[]): CacheUpdate =>
  (dispatch) => {
    dispatch(updateRows(productPages, change));
    dispatch(updateShop(change));
  };

export const catalogueApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listCategories: build.query<Category[], void>({
      query:
        () =>
        async ({ api }, { signal }) =>
          (await api('listCategories', { signal })).items,
      providesTags: ['Categories'],
    }),
    listProducts: build.query<Paged<Product>, ProductQuery>({
      query:
        (query) =>
        async ({ api }, { signal, getState }) => {
          const page = await api('listProducts', { query, signal });
          return shareRows(productPages, getState(), page);
        },
      structuralSharing: false,
      onQueryStarted: freshFor('Products'),
    }),

    createCategory: build.mutation<Category, CategoryCreation>({
      query:
        ({ idempotencyKey, fields }) =>
        ({ api }) =>
          api('createCategory', { body: fields, idempotencyKey }),
      onQueryStarted: onWrite({
        // The change feed may have brought it already.
        onSuccess: (made) =>
          updateTree((tree) => [...tree.filter(({ id }) => id !== made.id), made]),
        invalidates: ['Categories'],
      }),
    }),
    deleteCategory: build.mutation<null, Category>({
      query:
        ({ id }) =>
        ({ api }) =>
          api('deleteCategory', { params: { id } }).catch(ignoreNotFound),
      onQueryStarted: onWrite({
        onSuccess: (_nothing, { id }) => updateTree((tree) => withoutSubtrees(tree, [id])),
        notice: (category) => ['categoryDeletion', category],
        invalidates: ['Categories', 'Products'],
      }),
    }),
    createProduct: build.mutation<Product, ProductCreation>({
      query: (write) => (sync) => sendNewProduct(sync, write),
      onQueryStarted: onWrite({ invalidates: ['Products'] }),
    }),
    updateProduct: build.mutation<Product, ProductUpdate>({
      query: (write) => (sync) => sendProductUpdate(sync, write),
      onQueryStarted: onWrite({
        onSuccess: (saved) => updateProducts((items) => withSaved(items, saved)),
        // The cart has its own copies of its products.
        invalidates: ['Products', 'Cart'],
      }),
    }),
    deleteProduct: build.mutation<null, ProductDeletion>({
      query:
        ({ idempotencyKey, id }) =>
        ({ api }) =>
          api('deleteProduct', { params: { id }, idempotencyKey }).catch(ignoreNotFound),
      onQueryStarted: onWrite({
        onSuccess: (_nothing, { id }) =>
          updateProducts((items) => items.filter((product) => product.id !== id)),
        invalidates: ['Products', 'Cart'],
      }),
    }),
  }),
});

export const {
  useListCategoriesQuery,
  useListProductsQuery,
  useCreateCategoryMutation,
  useCreateProductMutation,
  useDeleteProductMutation,
} = catalogueApi;

const { deleteCategory, updateProduct } = catalogueApi.endpoints;

export const removeCategory = (category: Category): AppThunk =>
  queueWrite(
    `category/${category.id}`,
    { kind: 'categoryDeletion', id: category.id },
    deleteCategory.initiate(category, UNTRACKED),
  );

// Scenario: product-twice
export const storeProduct =
  (write: ProductUpdate): AppThunk<Promise<Outcome<Product>>> =>
  (dispatch, _getState, { enqueue }) =>
    outcomeOf(
      enqueue(`product/${write.id}`, () =>
        dispatch(updateProduct.initiate(write, UNTRACKED)).unwrap(),
      ),
    );

export const productPages: CachedPages<ProductQuery, Product> = {
  args: (state) => catalogueApi.util.selectCachedArgsForQuery(state, 'listProducts'),
  data: (state, query) => catalogueApi.endpoints.listProducts.select(query)(state).data,
  replace: (query, page) => catalogueApi.util.updateQueryData('listProducts', query, () => page),
  removeIfUnused: (query) =>
    catalogueApi.util.removeQueryData('listProducts', query, { onlyIfUnused: true }),
};
