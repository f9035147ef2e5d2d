import { createAction, isAnyOf } from '@reduxjs/toolkit';
import { placeOrder, saveLine } from '../cart/cart-requests';
import { createPagedList } from '../requests/create-paged-list';
import { createReadSlice } from '../requests/create-read-slice';
import {
  createCategory,
  createProduct,
  deleteCategory,
  deleteProduct,
  fetchCategories,
  fetchProducts,
  updateProduct,
} from './catalogue-requests';

export const catalogueRefreshRequested = createAction('catalogue/refreshRequested');

export const productPages = createPagedList({
  name: 'productPages',
  thunk: fetchProducts,
  topics: ['catalogue'],
  // A checkout takes stock, and a refused line means that the stock on show is wrong.
  staleOn: isAnyOf(
    catalogueRefreshRequested,
    placeOrder.settled,
    saveLine.rejected,
    createProduct.settled,
    updateProduct.settled,
    deleteProduct.settled,
    deleteCategory.settled,
  ),
});

export const categoriesRead = createReadSlice({
  name: 'categoriesRead',
  thunk: fetchCategories,
  keep: () => null,
  topics: ['catalogue'],
  staleOn: isAnyOf(catalogueRefreshRequested, createCategory.settled, deleteCategory.settled),
});
