import type { Category, ProductQuery } from '@state-lab/shared';
import type { Dispatch } from 'react';
import type { ProductListAction } from '@/state/lists';
import type { Paged, RequestState } from '@/state/request';

/** What the Shop and the Catalogue both show. The items are records, or only their ids. */
export interface ProductList<Item> {
  /** Without the subtrees whose deletion is pending. */
  categories: RequestState<Category[]>;
  query: ProductQuery;
  page: RequestState<Paged<Item>>;
  onQueryChange: Dispatch<ProductListAction>;
  onRetry: () => void;
}
