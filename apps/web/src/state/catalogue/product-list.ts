import { productQuerySchema, type ProductQuery } from '@state-lab/shared';
import type { ApiClient } from '@/client/api-client';
import type { QueryAction } from '../list-query';
import { createUrlList } from '../lists';
import type { PageRequest } from '../pagination/fetch-pages';

export const productList = createUrlList(productQuerySchema);
export type ProductListAction = QueryAction<ProductQuery>;

/** The shop pages by cursor, so the page in its address is no part of what it asks for. */
export type ShopQuery = Omit<ProductQuery, 'page'>;
export const toShopQuery = ({ page: _, ...query }: ProductQuery): ShopQuery => query;

/** For either mode of the pagination reducers. The API takes a page or a cursor, and never both. */
export const fetchProducts = (
  api: ApiClient,
  query: ProductQuery,
  { cursor, signal }: PageRequest,
) => api('listProducts', { query: cursor ? { ...toShopQuery(query), cursor } : query, signal });
