import type { Category, Product } from '@state-lab/shared';
import { memo, startTransition, useCallback, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { useReportFailure } from '@/state/hooks/use-notices';
import { toPage } from '@/state/list-views';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useCart } from '../cart/cart-provider';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const { api } = useEnvironment().connection;
  const reportFailure = useReportFailure();
  const { products, filters, hideCategory, removeCategory } = useProductList('numbered');
  const [refetchList, refetchCart] = [filters.onRetry, useCart().refetch];
  const refetch = useCallback(() => {
    refetchList();
    refetchCart();
  }, [refetchList, refetchCart]);
  const thenRefetch = <Data,>(write: Promise<Data>) => outcomeOf(write.finally(refetch));

  async function deleteAction(category: Category): Promise<void> {
    hideCategory(category.id);
    try {
      await api('deleteCategory', { params: { id: category.id } });
      startTransition(() => removeCategory(category.id));
    } catch (error) {
      reportFailure('deletion', category, error);
    }
    refetch();
  }

  return (
    <CatalogueView
      {...filters}
      page={toPage(products, products.items)}
      renderRow={(product) => (
        <CatalogueRow key={product.id} product={product} onSettled={refetch} />
      )}
      onCreateCategory={({ fields }) => thenRefetch(api('createCategory', { body: fields }))}
      onDeleteCategory={(category) => startTransition(() => deleteAction(category))}
      onUpdateProduct={({ id, version, fields }) =>
        thenRefetch(api('updateProduct', { params: { id }, body: fields, version }))
      }
      onCreateProduct={({ fields }) => thenRefetch(api('createProduct', { body: fields }))}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({
  product,
  onSettled,
}: {
  product: Product;
  onSettled: () => void;
}): ReactNode {
  const { api } = useEnvironment().connection;
  return (
    <CatalogueRowView
      product={product}
      onDelete={({ id }) => outcomeOf(api('deleteProduct', { params: { id } }).finally(onSettled))}
    />
  );
});
