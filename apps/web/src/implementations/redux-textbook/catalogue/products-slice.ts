import { createEntityAdapter, createSlice, isAnyOf, type EntityState } from '@reduxjs/toolkit';
import type { NewProduct, Product, ProductQuery } from '@state-lab/shared';
import type { ProductUpdate } from '@/client/writes';
import type { Paged } from '@/state/request';
import { isCartAnswer, placeOrder } from '../cart/cart-slice';
import { dataChanged } from '../changes/events';
import { createAppAsyncThunk, thunkOptions, type Loadable } from '../requests/thunks';
import { deleteCategory } from './categories-slice';

export const fetchProducts = createAppAsyncThunk(
  'products/fetchProducts',
  (query: ProductQuery, { extra, signal }) => extra.api('listProducts', { query, signal }),
  thunkOptions,
);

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

/** Each product once, whether it came with a page of products or inside the cart. */
interface ProductsState extends EntityState<Product, number> {
  page: Loadable<Paged<number>> & { query?: ProductQuery };
  refetches: number;
}

const productsAdapter = createEntityAdapter<Product>();

const initialState: ProductsState = productsAdapter.getInitialState({
  page: { status: 'idle' },
  refetches: 0,
});

export const productsSlice = createSlice({
  name: 'products',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(fetchProducts.pending, (state, { meta }) => {
        state.page = { status: 'pending', query: meta.arg, data: state.page.data };
      })
      .addCase(fetchProducts.fulfilled, (state, { payload: { items, total } }) => {
        productsAdapter.setMany(state, items);
        state.page.status = 'succeeded';
        state.page.data = { items: items.map(({ id }) => id), total };
      })
      .addCase(fetchProducts.rejected, (state, { error, meta }) => {
        if (!meta.aborted) state.page = { ...state.page, status: 'failed', error };
      })

      .addCase(updateProduct.fulfilled, productsAdapter.setOne)
      .addCase(deleteProduct.fulfilled, (state, { meta }) => {
        productsAdapter.removeOne(state, meta.arg);
      })

      .addCase(dataChanged, (state, { payload: topic }) => {
        if (topic === 'catalogue') state.refetches += 1;
      })
      .addMatcher(isCartAnswer, (state, { payload: { lines } }) => {
        productsAdapter.setMany(
          state,
          lines.map(({ product }) => product),
        );
      })
      .addMatcher(
        isAnyOf(
          createProduct.settled,
          updateProduct.settled,
          deleteProduct.settled,
          deleteCategory.settled,
          placeOrder.settled,
        ),
        (state) => {
          state.refetches += 1;
        },
      );
  },
  selectors: {
    selectProductPage: (state) => state.page,
    selectProductRefetches: (state) => state.refetches,
  },
});

export const { selectProductPage, selectProductRefetches } = productsSlice.selectors;

export const { selectById: selectProductById } = productsAdapter.getSelectors(
  productsSlice.selectSlice,
);
