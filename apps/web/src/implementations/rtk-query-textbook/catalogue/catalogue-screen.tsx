import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useReportFailure } from '@/state/hooks/use-notices';
import {
  useCreateCategoryMutation,
  useCreateProductMutation,
  useDeleteCategoryMutation,
  useDeleteProductMutation,
  useUpdateProductMutation,
} from './catalogue-api';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const [createCategory] = useCreateCategoryMutation();
  const [deleteCategory] = useDeleteCategoryMutation();
  const [createProduct] = useCreateProductMutation();
  const [updateProduct] = useUpdateProductMutation();
  const reportFailure = useReportFailure();

  return (
    <CatalogueView
      {...useProductList()}
      renderRow={(product) => <CatalogueRow key={product.id} product={product} />}
      onCreateCategory={({ fields }) => outcomeOf(createCategory(fields).unwrap())}
      onDeleteCategory={(category) => {
        deleteCategory(category.id)
          .unwrap()
          .catch((error: unknown) => reportFailure('deletion', category, error));
      }}
      onCreateProduct={({ fields }) => outcomeOf(createProduct(fields).unwrap())}
      onUpdateProduct={(write) => outcomeOf(updateProduct(write).unwrap())}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({ product }: { product: Product }): ReactNode {
  const [deleteProduct] = useDeleteProductMutation();
  return (
    <CatalogueRowView
      product={product}
      onDelete={({ id }) => outcomeOf(deleteProduct(id).unwrap())}
    />
  );
});
