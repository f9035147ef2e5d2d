import { removeEveryCopy, updateEveryCopy } from '@recipes/tanstack-query/update-every-copy';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { withoutSubtrees, type Category, type Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import type { CategoryCreation, ProductCreation, ProductUpdate } from '@/client/catalogue/writes';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { useReportFailure } from '@/state/hooks/use-notices';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useInvalidate } from '../requests/use-invalidate';
import { categoriesQuery, PRODUCT_PAGES } from './catalogue-queries';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const { connection } = useEnvironment();
  const { api } = connection;
  const client = useQueryClient();
  const reportFailure = useReportFailure();
  const invalidate = useInvalidate('catalogue');

  const createCategory = useMutation({
    mutationFn: ({ fields, ...keys }: CategoryCreation) =>
      api('createCategory', { body: fields, ...keys }),
    onSuccess: invalidate,
  });
  const deleteCategory = useMutation({
    mutationKey: ['categoryDeletion'],
    mutationFn: ({ id }: Category) => api('deleteCategory', { params: { id } }),
    onSuccess: (_nothing, { id }) =>
      client.setQueryData(
        categoriesQuery(connection).queryKey,
        (tree) => tree && { items: withoutSubtrees(tree.items, [id]) },
      ),
    onError: (error, category) => reportFailure('deletion', category, error),
    onSettled: invalidate,
  });
  const createProduct = useMutation({
    mutationFn: ({ fields, ...keys }: ProductCreation) =>
      api('createProduct', { body: fields, ...keys }),
    onSuccess: invalidate,
  });
  const updateProduct = useMutation({
    mutationFn: ({ id, fields, ...keys }: ProductUpdate) =>
      api('updateProduct', { params: { id }, body: fields, ...keys }),
    onSuccess: (saved) => updateEveryCopy(client, PRODUCT_PAGES, saved),
    onSettled: useInvalidate('catalogue', 'cart'),
  });

  return (
    <CatalogueView
      {...useProductList()}
      renderRow={(product) => <CatalogueRow key={product.id} product={product} />}
      onCreateCategory={(write) => outcomeOf(createCategory.mutateAsync(write))}
      onDeleteCategory={deleteCategory.mutate}
      onCreateProduct={(write) => outcomeOf(createProduct.mutateAsync(write))}
      onUpdateProduct={(write) => outcomeOf(updateProduct.mutateAsync(write))}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({ product }: { product: Product }): ReactNode {
  const { api } = useEnvironment().connection;
  const client = useQueryClient();
  const { mutateAsync } = useMutation({
    mutationFn: () => api('deleteProduct', { params: { id: product.id } }),
    onSuccess: () => removeEveryCopy(client, PRODUCT_PAGES, product.id),
    onSettled: useInvalidate('catalogue', 'cart'),
  });
  return <CatalogueRowView product={product} onDelete={() => outcomeOf(mutateAsync())} />;
});
