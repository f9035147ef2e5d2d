import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { toPage } from '@/state/list-views';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useCachedList } from '../requests/use-cache';
import { useCatalogueState } from './catalogue-provider';
import { useCatalogueWrites, useDeleteProduct } from './catalogue-writes';
import { useProductFilters } from './use-product-filters';

export function CatalogueScreen(): ReactNode {
  const { createCategory, deleteCategory, createProduct, updateProduct } = useCatalogueWrites();
  const filters = useProductFilters();
  const products = useCachedList(useCatalogueState().numbered, {
    query: filters.query,
    onPageGone: (page) => filters.onQueryChange({ type: 'pageReached', page }),
  });

  return (
    <CatalogueView
      {...filters}
      page={toPage(products, products.items)}
      renderRow={(product) => <CatalogueRow key={product.id} product={product} />}
      onCreateCategory={createCategory}
      onDeleteCategory={(category) => void deleteCategory(category)}
      onCreateProduct={createProduct}
      onUpdateProduct={updateProduct}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({ product }: { product: Product }): ReactNode {
  return <CatalogueRowView product={product} onDelete={useDeleteProduct()} />;
});
