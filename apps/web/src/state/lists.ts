import {
  MAX_PAGE_SIZE,
  productQuerySchema,
  userQuerySchema,
  type ProductQuery,
  type UserQuery,
} from '@state-lab/shared';
import type { ApiClient } from '@/client/api-client';
import { createListQueryReducer, type ListAction } from './list-query';
import type { UrlList } from './list-url';
import type { PageRequest } from './pagination/fetch-pages';
import { createPaginationReducer, type Pagination } from './pagination/pagination';

export const paginationReducer = createPaginationReducer({ maxPageSize: MAX_PAGE_SIZE });

type UserFilters = Pick<UserQuery, 'q' | 'role' | 'status'>;
export type UserListAction = ListAction<UserQuery['sort'], UserFilters>;

export const userList: UrlList<UserQuery['sort'], UserFilters> = {
  schema: userQuerySchema,
  reducer: createListQueryReducer(paginationReducer),
};

type ProductFilters = Pick<ProductQuery, 'q' | 'categoryId'>;
export type ProductListAction = ListAction<ProductQuery['sort'], ProductFilters>;

export const productList: UrlList<ProductQuery['sort'], ProductFilters> = {
  schema: productQuerySchema,
  reducer: createListQueryReducer(paginationReducer),
};

/** The shop pages by cursor, so the page in its address is no part of what it asks for. */
export type ShopQuery = Omit<ProductQuery, 'page'>;
export const toShopQuery = ({ page: _, ...query }: ProductQuery): ShopQuery => query;

/** For either mode of the pagination reducers. The API takes a page or a cursor, and never both. */
export const fetchProducts = (
  api: ApiClient,
  query: ProductQuery,
  { cursor, signal }: PageRequest,
) => api('listProducts', { query: cursor ? { ...toShopQuery(query), cursor } : query, signal });

/** The order history shares a screen with the products, whose query has the URL. */
export const FIRST_ORDER_PAGE: Pagination = { page: 1, pageSize: 3 };
