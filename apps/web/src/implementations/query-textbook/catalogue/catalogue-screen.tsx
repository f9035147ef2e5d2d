import { useMutation } from '@tanstack/react-query';
import type { Category, NewCategory, NewProduct, Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import type { ProductUpdate } from '@/client/catalogue/writes';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { useReportFailure } from '@/state/hooks/use-notices';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useInvalidate } from '../requests/use-invalidate';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const { api } = useEnvironment().connection;
  const reportFailure = useReportFailure();
  const invalidate = useInvalidate('catalogue');

  const createCategory = useMutation({
    mutationFn: (body: NewCategory) => api('createCategory', { body }),
    onSuccess: invalidate,
  });
  const deleteCategory = useMutation({
    mutationKey: ['categoryDeletion'],
    mutationFn: ({ id }: Category) => api('deleteCategory', { params: { id } }),
    onError: (error, category) => reportFailure('deletion', category, error),
    onSettled: invalidate,
  });
  const createProduct = useMutation({
    mutationFn: (body: NewProduct) => api('createProduct', { body }),
    onSuccess: invalidate,
  });
  const updateProduct = useMutation({
    mutationFn: ({ id, version, fields }: ProductUpdate) =>
      api('updateProduct', { params: { id }, body: fields, version }),
    onSuccess: useInvalidate('catalogue', 'cart'),
  });

  return (
    <CatalogueView
      {...useProductList()}
      renderRow={(product) => <CatalogueRow key={product.id} product={product} />}
      onCreateCategory={({ fields }) => outcomeOf(createCategory.mutateAsync(fields))}
      onDeleteCategory={deleteCategory.mutate}
      onCreateProduct={({ fields }) => outcomeOf(createProduct.mutateAsync(fields))}
      onUpdateProduct={(write) => outcomeOf(updateProduct.mutateAsync(write))}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({ product }: { product: Product }): ReactNode {
  const { api } = useEnvironment().connection;
  const { mutateAsync } = useMutation({
    mutationFn: () => api('deleteProduct', { params: { id: product.id } }),
    onSuccess: useInvalidate('catalogue', 'cart'),
  });
  return <CatalogueRowView product={product} onDelete={() => outcomeOf(mutateAsync())} />;
});
