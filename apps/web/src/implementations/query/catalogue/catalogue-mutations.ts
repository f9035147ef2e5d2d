import { useMutation, useQueryClient, type QueryClient } from '@tanstack/react-query';
import { withoutSubtrees, type Category } from '@state-lab/shared';
import type {
  CategoryCreation,
  ProductCreation,
  ProductDeletion,
  ProductUpdate,
} from '@/client/writes';
import { useReportFailure } from '@/state/hooks/use-notices';
import { ignoreNotFound, sendNewProduct, sendProductUpdate } from '@/sync/requests';
import { useSync } from '@/sync/sync-provider';
import { cartKeys } from '../cart/cart-queries';
import { invalidate } from '../requests/invalidate';
import { removeRow, replaceRow } from '../requests/pages';
import { usePending } from '../requests/use-pending';
import { catalogueKeys, catalogueQueries } from './catalogue-queries';

// Each write invalidates however it ended, since one that failed may have reached the server.

const CATEGORY_DELETION = ['categoryDeletion'];

export const usePendingCategoryDeletions = (): Category[] => usePending(CATEGORY_DELETION);

export function useCreateCategory() {
  const sync = useSync();
  const client = useQueryClient();
  return useMutation({
    mutationFn: ({ idempotencyKey, fields }: CategoryCreation) =>
      sync.api('createCategory', { body: fields, idempotencyKey }),
    // The change feed may have brought it already.
    onSuccess: (category) =>
      client.setQueryData(
        catalogueQueries.categories(sync).queryKey,
        (tree) => tree && [...tree.filter(({ id }) => id !== category.id), category],
      ),
    onSettled: () => void invalidate(client, catalogueKeys.all),
  });
}

export function useDeleteCategory() {
  const sync = useSync();
  const client = useQueryClient();
  const reportFailure = useReportFailure();
  return useMutation({
    mutationKey: CATEGORY_DELETION,
    mutationFn: ({ id }: Category) =>
      sync.api('deleteCategory', { params: { id } }).catch(ignoreNotFound),
    onSuccess: (_nothing, { id }) =>
      client.setQueryData(
        catalogueQueries.categories(sync).queryKey,
        (tree) => tree && withoutSubtrees(tree, [id]),
      ),
    onError: (error, category) => reportFailure('categoryDeletion', category, error),
    onSettled: () => void invalidate(client, catalogueKeys.all),
  });
}

export function useCreateProduct() {
  const sync = useSync();
  const client = useQueryClient();
  return useMutation({
    mutationFn: (write: ProductCreation) => sendNewProduct(sync, write),
    onSettled: () => void invalidate(client, catalogueKeys.products),
  });
}

export function useUpdateProduct() {
  const sync = useSync();
  const client = useQueryClient();
  return useMutation({
    // One for all products, since a scope is fixed per `useMutation` call. Scenario: product-twice
    scope: { id: 'products' },
    mutationFn: (write: ProductUpdate) => sendProductUpdate(sync, write),
    onSuccess: (product) => replaceRow(client, catalogueKeys.products, product),
    onSettled: () => invalidateProducts(client),
  });
}

export function useDeleteProduct() {
  const { api } = useSync();
  const client = useQueryClient();
  return useMutation({
    mutationFn: ({ idempotencyKey, id }: ProductDeletion) =>
      api('deleteProduct', { params: { id }, idempotencyKey }).catch(ignoreNotFound),
    onSuccess: (_nothing, { id }) => removeRow(client, catalogueKeys.products, id),
    onSettled: () => invalidateProducts(client),
  });
}

/** The cart has its own copies of its products. */
function invalidateProducts(client: QueryClient): void {
  void invalidate(client, catalogueKeys.products);
  // Scenario: rename-everywhere
  void invalidate(client, cartKeys.contents);
}
