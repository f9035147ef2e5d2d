import { withoutSubtrees, type Category, type Product } from '@state-lab/shared';
import { outcomeOf, type Outcome } from '@/client/failure';
import type {
  CategoryCreation,
  ProductCreation,
  ProductDeletion,
  ProductUpdate,
} from '@/client/writes';
import { useReportFailure } from '@/state/hooks/use-notices';
import type { ItemAction } from '@/state/pagination/records-reducer';
import { ignoreNotFound, sendNewProduct } from '@/sync/requests';
import { useSync } from '@/sync/sync-provider';
import { useCartDispatch } from '../cart/cart-provider';
import { TREE_ID, useCatalogueState, useProductsDispatch } from './catalogue-provider';

// Each write invalidates however it ended, since one that failed may have reached the server.

export function useCatalogueWrites() {
  const { tree, setDeleting, enqueue, invalidate } = useCatalogueState();
  const changeProducts = useChangeProducts();
  const reportFailure = useReportFailure();
  const sync = useSync();

  const editTree = (edit: (items: Category[]) => Category[]) =>
    tree.dispatch({
      type: 'itemEdited',
      id: TREE_ID,
      edit: ({ id, items }) => ({ id, items: edit(items) }),
    });

  return {
    async createCategory({ idempotencyKey, fields }: CategoryCreation) {
      const outcome = await outcomeOf(sync.api('createCategory', { body: fields, idempotencyKey }));
      const made = outcome.data;
      // The change feed may have brought it already.
      if (made) editTree((items) => [...items.filter(({ id }) => id !== made.id), made]);
      invalidate();
      return outcome;
    },

    async deleteCategory({ id, name }: Category) {
      setDeleting((ids) => [...ids, id]);
      const { failure } = await outcomeOf(
        sync.api('deleteCategory', { params: { id } }).catch(ignoreNotFound),
      );
      setDeleting((ids) => ids.filter((each) => each !== id));
      if (failure) reportFailure('categoryDeletion', { id, name }, failure);
      else editTree((items) => withoutSubtrees(items, [id]));
      invalidate();
    },

    async createProduct(write: ProductCreation) {
      const outcome = await outcomeOf(sendNewProduct(sync, write));
      changeProducts();
      return outcome;
    },

    async updateProduct(update: ProductUpdate) {
      const outcome = await new Promise<Outcome<Product>>((onSettled) => {
        // Scenario: product-twice
        enqueue({ ...update, queue: `product/${update.id}`, onSettled });
      });
      changeProducts(outcome.data && { type: 'itemSaved', item: outcome.data });
      return outcome;
    },
  };
}

/** Apart from the others, since a row that read the catalogue's state would render on every change. */
export function useDeleteProduct() {
  const changeProducts = useChangeProducts();
  const { api } = useSync();

  return async ({ idempotencyKey, id }: ProductDeletion) => {
    const outcome = await outcomeOf(
      api('deleteProduct', { params: { id }, idempotencyKey }).catch(ignoreNotFound),
    );
    changeProducts(outcome.failure ? undefined : { type: 'itemRemoved', id });
    return outcome;
  };
}

function useChangeProducts(): (change?: ItemAction<Product, number>) => void {
  const dispatch = useProductsDispatch();
  const cartDispatch = useCartDispatch();
  return (change) => {
    if (change) dispatch(change);
    dispatch({ type: 'invalidated' });
    // The cart has its own copies of its products. Scenario: rename-everywhere
    cartDispatch({ type: 'invalidated' });
  };
}
