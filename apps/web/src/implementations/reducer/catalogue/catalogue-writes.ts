import type { Category, Product } from '@state-lab/shared';
import { outcomeOf, type Outcome } from '@/client/failure';
import type {
  CategoryCreation,
  ProductCreation,
  ProductDeletion,
  ProductUpdate,
} from '@/client/writes';
import { useReportFailure } from '@/state/hooks/use-notices';
import { ignoreNotFound, sendNewProduct } from '@/sync/requests';
import { useSync } from '@/sync/sync-provider';
import { useCartDispatch } from '../cart/cart-provider';
import { useCatalogueDispatch } from './catalogue-provider';

// Each write invalidates however it ended, since one that failed may have reached the server.

export function useCategoryWrites() {
  const dispatch = useCatalogueDispatch();
  const reportFailure = useReportFailure();
  const { api } = useSync();

  return {
    async createCategory({ idempotencyKey, fields }: CategoryCreation) {
      const outcome = await outcomeOf(api('createCategory', { body: fields, idempotencyKey }));
      if (outcome.data) dispatch({ type: 'categoryCreated', category: outcome.data });
      dispatch({ type: 'invalidated' });
      return outcome;
    },

    async deleteCategory({ id, name }: Category) {
      dispatch({ type: 'deletionStarted', id });
      const { failure } = await outcomeOf(
        api('deleteCategory', { params: { id } }).catch(ignoreNotFound),
      );
      dispatch({ type: failure ? 'deletionFailed' : 'categoryDeleted', id });
      dispatch({ type: 'invalidated' });
      if (failure) reportFailure('categoryDeletion', { id, name }, failure);
    },
  };
}

export function useProductWrites() {
  const dispatch = useCatalogueDispatch();
  const cartDispatch = useCartDispatch();
  const sync = useSync();

  // The cart has its own copies of its products.
  function invalidate(): void {
    dispatch({ type: 'productsInvalidated' });
    // Scenario: rename-everywhere
    cartDispatch({ type: 'invalidated' });
  }

  return {
    async createProduct(write: ProductCreation) {
      const outcome = await outcomeOf(sendNewProduct(sync, write));
      dispatch({ type: 'productsInvalidated' });
      return outcome;
    },

    async updateProduct(update: ProductUpdate) {
      const outcome = await new Promise<Outcome<Product>>((onSettled) => {
        // Scenario: product-twice
        const write = { ...update, queue: `product/${update.id}`, onSettled };
        dispatch({ type: 'outbox', action: { type: 'queued', write } });
      });
      if (outcome.data) {
        dispatch({ type: 'products', action: { type: 'recordSaved', record: outcome.data } });
      }
      invalidate();
      return outcome;
    },

    async deleteProduct({ idempotencyKey, id }: ProductDeletion) {
      const outcome = await outcomeOf(
        sync.api('deleteProduct', { params: { id }, idempotencyKey }).catch(ignoreNotFound),
      );
      if (!outcome.failure) dispatch({ type: 'products', action: { type: 'recordDeleted', id } });
      invalidate();
      return outcome;
    },
  };
}
