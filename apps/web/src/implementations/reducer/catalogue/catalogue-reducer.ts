import { withoutSubtrees, type Category, type Product } from '@state-lab/shared';
import type { ProductUpdate } from '@/client/writes';
import type { Outcome } from '@/client/failure';
import { CACHE_LIMIT } from '@/sync/sync';
import { outboxReducer, type OutboxAction, type Write } from '../requests/outbox';
import {
  createPageCacheReducer,
  type PageCache,
  type PageCacheAction,
} from '../requests/page-cache';
import {
  createRequestCacheReducer,
  EMPTY_CACHE,
  updateAll,
  type RequestCache,
  type RequestCacheAction,
} from '../requests/request-cache';
import { withPart } from '../requests/with-part';

type ProductWrite = Write & ProductUpdate & { onSettled: (outcome: Outcome<Product>) => void };

export interface CatalogueState {
  products: PageCache<Product>;
  /** The tree, flat: each category names its parent. */
  categories: RequestCache<Category[]>;
  /** The ids of the categories whose deletion is pending. */
  deleting: number[];
  outbox: ProductWrite[];
}

export type CatalogueAction =
  | { type: 'products'; action: PageCacheAction<Product> }
  | { type: 'categories'; action: RequestCacheAction<Category[]> }
  | { type: 'outbox'; action: OutboxAction<ProductWrite> }
  | { type: 'productsInvalidated' }
  | { type: 'invalidated' }
  | { type: 'categoryCreated'; category: Category }
  | { type: 'deletionStarted' | 'deletionFailed' | 'categoryDeleted'; id: number };

export const INITIAL_CATALOGUE: CatalogueState = {
  products: EMPTY_CACHE,
  categories: EMPTY_CACHE,
  deleting: [],
  outbox: [],
};

const productsReducer = createPageCacheReducer<Product>({ limit: CACHE_LIMIT });
const categoriesReducer = createRequestCacheReducer<Category[]>({ limit: 1 });

export function catalogueReducer(state: CatalogueState, action: CatalogueAction): CatalogueState {
  switch (action.type) {
    case 'products':
      return withPart(state, 'products', productsReducer(state.products, action.action));
    case 'categories':
      return withPart(state, 'categories', categoriesReducer(state.categories, action.action));
    case 'outbox':
      return withPart(state, 'outbox', outboxReducer(state.outbox, action.action));

    case 'productsInvalidated':
      return { ...state, products: productsReducer(state.products, { type: 'invalidated' }) };
    case 'invalidated':
      return {
        ...state,
        products: productsReducer(state.products, action),
        categories: categoriesReducer(state.categories, action),
      };
    case 'categoryCreated': {
      const { category } = action;
      // The change feed may have brought it already.
      const add = (tree: Category[]) => [...tree.filter(({ id }) => id !== category.id), category];
      return { ...state, categories: updateAll(state.categories, add) };
    }
    case 'deletionStarted':
      return { ...state, deleting: [...state.deleting, action.id] };
    case 'deletionFailed':
      return { ...state, deleting: state.deleting.filter((id) => id !== action.id) };
    case 'categoryDeleted':
      return {
        ...state,
        categories: updateAll(state.categories, (tree) => withoutSubtrees(tree, [action.id])),
        deleting: state.deleting.filter((id) => id !== action.id),
      };
  }
}
