import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useCategoryWrites, useProductWrites } from './catalogue-writes';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const { createCategory, deleteCategory } = useCategoryWrites();
  const { createProduct, updateProduct } = useProductWrites();
  return (
    <CatalogueView
      {...useProductList()}
      renderRow={(product) => <CatalogueRow key={product.id} product={product} />}
      onCreateCategory={createCategory}
      onDeleteCategory={(category) => void deleteCategory(category)}
      onCreateProduct={createProduct}
      onUpdateProduct={updateProduct}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({ product }: { product: Product }): ReactNode {
  const { deleteProduct } = useProductWrites();
  return <CatalogueRowView product={product} onDelete={deleteProduct} />;
});
