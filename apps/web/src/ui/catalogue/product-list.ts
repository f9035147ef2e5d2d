import type { Category, ProductQuery } from '@state-lab/shared';
import type { Dispatch } from 'react';
import type { ProductListAction } from '@/state/catalogue/product-list';
import type { Paged, RequestState } from '@/state/request';

/** What the Shop and the Catalogue both filter their products with. */
export interface ProductFilters {
  /** Without the subtrees whose deletion is pending. */
  categories: RequestState<Category[]>;
  query: ProductQuery;
  onQueryChange: Dispatch<ProductListAction>;
  /** Reads the categories and the products again. */
  onRetry: () => void;
}

/** The Catalogue's numbered list. The items are records, or only their ids. */
export interface ProductList<Item> extends ProductFilters {
  page: RequestState<Paged<Item>>;
}
