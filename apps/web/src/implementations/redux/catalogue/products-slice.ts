import { createEntityAdapter, createSlice, isAnyOf } from '@reduxjs/toolkit';
import type { Product, ProductQuery } from '@state-lab/shared';
import type { ProductCreation, ProductDeletion, ProductUpdate } from '@/client/writes';
import { fetchProducts } from '@/state/lists';
import { ignoreNotFound, sendNewProduct, sendProductUpdate } from '@/sync/requests';
import { cartReceived, placeOrder, saveLine } from '../cart/cart-thunks';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, createAppList, thunkOptions } from '../requests/thunks';
import { upsertIfNewer } from '../requests/upsert-if-newer';
import { deleteCategory } from './categories-slice';

export const createProduct = createAppAsyncThunk(
  'products/createProduct',
  (write: ProductCreation, { extra }) => sendNewProduct(extra, write),
  thunkOptions,
);

export const updateProduct = createAppAsyncThunk(
  'products/updateProduct',
  (write: ProductUpdate, { extra }) =>
    // Scenario: product-twice
    extra.enqueue(`product/${write.id}`, () => sendProductUpdate(extra, write)),
  thunkOptions,
);

export const deleteProduct = createAppAsyncThunk(
  'products/deleteProduct',
  ({ idempotencyKey, id }: ProductDeletion, { extra }) =>
    extra.api('deleteProduct', { params: { id }, idempotencyKey }).catch(ignoreNotFound),
  thunkOptions,
);

// A checkout takes stock, and a refused line means that the stock on show is wrong.
const changesProducts = isAnyOf(
  changeOf('catalogue'),
  createProduct.settled,
  updateProduct.settled,
  deleteProduct.settled,
  deleteCategory.settled,
  placeOrder.settled,
  saveLine.rejected,
);

export const catalogueList = createAppList({
  name: 'catalogueList',
  fetchPage: (query: ProductQuery, { extra, signal }) =>
    extra.api('listProducts', { query, signal }),
}).invalidatedBy(changesProducts);

export const shopList = createAppList({
  name: 'shopList',
  mode: 'cursor',
  fetchPage: (query: ProductQuery, request) => fetchProducts(request.extra.api, query, request),
}).invalidatedBy(changesProducts);

const productsAdapter = createEntityAdapter<Product>();

/** Each product once, whether it came with either list or inside the cart. */
export const productsSlice = createSlice({
  name: 'products',
  initialState: productsAdapter.getInitialState(),
  reducers: { productsEvicted: productsAdapter.removeMany },
  extraReducers: (builder) => {
    builder
      .addCase(updateProduct.fulfilled, (state, { payload }) => {
        upsertIfNewer(productsAdapter, state, [payload]);
      })
      .addCase(deleteProduct.fulfilled, (state, { meta }) => {
        productsAdapter.removeOne(state, meta.arg.id);
      })
      .addCase(cartReceived, (state, { payload: { lines } }) => {
        upsertIfNewer(
          productsAdapter,
          state,
          lines.map(({ product }) => product),
        );
      })
      .addMatcher(
        isAnyOf(catalogueList.fetch.fulfilled, shopList.fetch.fulfilled),
        (state, { payload }) => upsertIfNewer(productsAdapter, state, payload.items),
      );
  },
});

export const { productsEvicted } = productsSlice.actions;

export const { selectById: selectProductById } = productsAdapter.getSelectors(
  productsSlice.selectSlice,
);
