import type { Category } from '@state-lab/shared';
import type {
  CategoryCreation,
  Deletion,
  ProductCreation,
  ProductUpdate,
} from '@/client/catalogue-writes';
import { ignoreNotFound } from '@/client/failure';
import { randomId } from '@/client/random-id';
import { useNotify } from '@/state/hooks/use-notices';
import { useCartDispatch } from '../cart/cart-provider';
import { useSend } from '../requests/use-send';
import { useCatalogueDispatch } from './catalogue-provider';

// Each write invalidates however it ended, since one that failed may have reached the server.

export function useCategoryWrites() {
  const dispatch = useCatalogueDispatch();
  const notify = useNotify();
  const send = useSend();

  return {
    async createCategory({ key, fields }: CategoryCreation) {
      const outcome = await send(({ api }) => api('createCategory', { body: fields, key }));
      if (outcome.data) dispatch({ type: 'categoryCreated', category: outcome.data });
      dispatch({ type: 'invalidated' });
      return outcome;
    },

    async deleteCategory({ id, name }: Category) {
      const key = randomId();
      dispatch({ type: 'deletionStarted', id });
      const { failure } = await send(({ api }) =>
        api('deleteCategory', { params: { id }, key }).catch(ignoreNotFound),
      );
      dispatch({ type: failure ? 'deletionFailed' : 'categoryDeleted', id });
      dispatch({ type: 'invalidated' });
      if (failure) notify({ id: key, change: 'deletion', name, failure });
    },
  };
}

export function useProductWrites() {
  const dispatch = useCatalogueDispatch();
  const cartDispatch = useCartDispatch();
  const send = useSend();

  // The cart has its own copies of its products. Scenario: rename-everywhere
  function invalidate(): void {
    dispatch({ type: 'productsInvalidated' });
    cartDispatch({ type: 'invalidated' });
  }

  return {
    async createProduct({ key, fields }: ProductCreation) {
      const outcome = await send(({ api }) => api('createProduct', { body: fields, key }));
      dispatch({ type: 'productsInvalidated' });
      return outcome;
    },

    async updateProduct({ key, id, version, fields }: ProductUpdate) {
      const outcome = await send(({ api }) =>
        api('updateProduct', { params: { id }, body: fields, version, key }),
      );
      if (outcome.data) {
        dispatch({ type: 'products', action: { type: 'recordSaved', record: outcome.data } });
      }
      invalidate();
      return outcome;
    },

    async deleteProduct({ key, id }: Deletion) {
      const outcome = await send(({ api }) =>
        api('deleteProduct', { params: { id }, key }).catch(ignoreNotFound),
      );
      if (!outcome.failure) dispatch({ type: 'products', action: { type: 'recordDeleted', id } });
      invalidate();
      return outcome;
    },
  };
}
