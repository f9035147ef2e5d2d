import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import {
  useCreateCategory,
  useCreateProduct,
  useDeleteCategory,
  useDeleteProduct,
  useUpdateProduct,
} from './catalogue-mutations';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const createCategory = useCreateCategory();
  const deleteCategory = useDeleteCategory();
  const createProduct = useCreateProduct();
  const updateProduct = useUpdateProduct();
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
  const deleteProduct = useDeleteProduct();
  return (
    <CatalogueRowView
      product={product}
      onDelete={(write) => outcomeOf(deleteProduct.mutateAsync(write))}
    />
  );
});
