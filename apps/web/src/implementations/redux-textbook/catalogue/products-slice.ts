import { createEntityAdapter, createSlice, isAnyOf } from '@reduxjs/toolkit';
import type { NewProduct, Product, ProductQuery } from '@state-lab/shared';
import type { ProductUpdate } from '@/client/catalogue/writes';
import { fetchProducts } from '@/state/catalogue/product-list';
import { isCartAnswer, placeOrder } from '../cart/cart-slice';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, createAppList, thunkOptions } from '../requests/thunks';
import { deleteCategory } from './categories-slice';

export const createProduct = createAppAsyncThunk(
  'products/createProduct',
  (body: NewProduct, { extra }) => extra.api('createProduct', { body }),
  thunkOptions,
);

export const updateProduct = createAppAsyncThunk(
  'products/updateProduct',
  ({ id, version, fields }: ProductUpdate, { extra }) =>
    extra.api('updateProduct', { params: { id }, body: fields, version }),
  thunkOptions,
);

export const deleteProduct = createAppAsyncThunk(
  'products/deleteProduct',
  (id: number, { extra }) => extra.api('deleteProduct', { params: { id } }),
  thunkOptions,
);

const changesProducts = isAnyOf(
  changeOf('catalogue'),
  createProduct.settled,
  updateProduct.settled,
  deleteProduct.settled,
  deleteCategory.settled,
  placeOrder.settled,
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
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(updateProduct.fulfilled, productsAdapter.setOne)
      .addCase(deleteProduct.fulfilled, (state, { meta }) => {
        productsAdapter.removeOne(state, meta.arg);
      })
      .addMatcher(
        isAnyOf(catalogueList.fetch.fulfilled, shopList.fetch.fulfilled),
        (state, { payload }) => {
          productsAdapter.setMany(state, payload.items);
        },
      )
      .addMatcher(isCartAnswer, (state, { payload: { lines } }) => {
        productsAdapter.setMany(
          state,
          lines.map(({ product }) => product),
        );
      });
  },
});

export const { selectById: selectProductById } = productsAdapter.getSelectors(
  productsSlice.selectSlice,
);
