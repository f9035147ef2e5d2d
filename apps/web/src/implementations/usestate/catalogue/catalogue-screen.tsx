import { withoutSubtrees, type Category, type Product } from '@state-lab/shared';
import { memo, useCallback, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { dataOf } from '@/state/request';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useCart } from '../cart/cart-provider';
import { useReportFailure } from '@/state/hooks/use-notices';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const { api } = useEnvironment().connection;
  const reportFailure = useReportFailure();
  const { setTree, ...list } = useProductList();
  const [refetchList, refetchCart] = [list.onRetry, useCart().refetch];
  const refetch = useCallback(() => {
    refetchList();
    refetchCart();
  }, [refetchList, refetchCart]);
  const thenRefetch = <Data,>(write: Promise<Data>) => outcomeOf(write.finally(refetch));

  function deleteCategory({ id, name }: Category): void {
    const before = dataOf(list.categories) ?? [];
    setTree(withoutSubtrees(before, [id]));
    api('deleteCategory', { params: { id } }).catch((error: unknown) => {
      setTree(before);
      reportFailure('categoryDeletion', { id, name }, error);
      list.onRetry();
    });
  }

  return (
    <CatalogueView
      {...list}
      renderRow={(product) => (
        <CatalogueRow key={product.id} product={product} onSettled={refetch} />
      )}
      onCreateCategory={({ fields }) => thenRefetch(api('createCategory', { body: fields }))}
      onDeleteCategory={deleteCategory}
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
