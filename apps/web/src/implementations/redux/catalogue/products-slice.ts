import { createEntityAdapter, createSlice, isAnyOf } from '@reduxjs/toolkit';
import type { Product, ProductQuery } from '@state-lab/shared';
import type { ProductCreation, ProductDeletion, ProductUpdate } from '@/client/writes';
import { ignoreNotFound, sendNewProduct, sendProductUpdate } from '@/sync/requests';
import { cartReceived, placeOrder, saveLine } from '../cart/cart-thunks';
import { createRequestSlice, toPageOfIds } from '../requests/create-request-slice';
import { createAppAsyncThunk, thunkOptions } from '../requests/thunks';
import { upsertIfNewer } from '../requests/upsert-if-newer';
import { deleteCategory } from './categories-slice';

export const fetchProducts = createAppAsyncThunk(
  'products/fetchProducts',
  (query: ProductQuery, { extra, signal }) => extra.api('listProducts', { query, signal }),
  thunkOptions,
);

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

const productsAdapter = createEntityAdapter<Product>();

/** Each product once, whether it came with a page of products or inside the cart. */
export const productsSlice = createSlice({
  name: 'products',
  initialState: productsAdapter.getInitialState(),
  reducers: { productsEvicted: productsAdapter.removeMany },
  extraReducers: (builder) => {
    builder
      .addCase(fetchProducts.fulfilled, (state, { payload }) => {
        upsertIfNewer(productsAdapter, state, payload.items);
      })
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
      });
  },
});

export const { productsEvicted } = productsSlice.actions;

export const { selectById: selectProductById } = productsAdapter.getSelectors(
  productsSlice.selectSlice,
);

export const productPages = createRequestSlice({
  name: 'productPages',
  thunk: fetchProducts,
  select: toPageOfIds,
  topics: ['catalogue'],
  // A checkout takes stock, and a refused line means that the stock on show is wrong.
  invalidatedBy: isAnyOf(
    placeOrder.settled,
    saveLine.rejected,
    createProduct.settled,
    updateProduct.settled,
    deleteProduct.settled,
    deleteCategory.settled,
  ),
});
