import type { Category, Product } from '@state-lab/shared';
import { memo, useCallback, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { useReportFailure } from '@/state/hooks/use-notices';
import { toPage } from '@/state/list-views';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useCart } from '../cart/cart-provider';
import { useLists } from '../requests/lists-provider';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const { api } = useEnvironment().connection;
  const reportFailure = useReportFailure();
  const { products, filters, dispatch, removeCategory } = useProductList('numbered');
  const { track } = useLists();
  const [refetchList, refetchCart] = [filters.onRetry, useCart().refetch];
  const refetch = useCallback(() => {
    refetchList();
    refetchCart();
  }, [refetchList, refetchCart]);
  const thenRefetch = <Data,>(write: Promise<Data>) => outcomeOf(write.finally(refetch));

  const showDeleted = useCallback(
    (id: number) => dispatch({ type: 'itemRemoved', id }),
    [dispatch],
  );

  function showSaved(item: Product): Product {
    dispatch({ type: 'itemSaved', item });
    return item;
  }

  async function deleteAction(category: Category): Promise<void> {
    try {
      await api('deleteCategory', { params: { id: category.id } });
      removeCategory(category.id);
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
        <CatalogueRow
          key={product.id}
          product={product}
          onDeleted={showDeleted}
          onSettled={refetch}
        />
      )}
      onCreateCategory={({ fields, ...keys }) =>
        thenRefetch(api('createCategory', { body: fields, ...keys }))
      }
      onDeleteCategory={(category) =>
        void track({ type: 'deletion', id: category.id }, () => deleteAction(category))
      }
      onUpdateProduct={({ id, fields, ...keys }) =>
        thenRefetch(api('updateProduct', { params: { id }, body: fields, ...keys }).then(showSaved))
      }
      onCreateProduct={({ fields, ...keys }) =>
        thenRefetch(api('createProduct', { body: fields, ...keys }))
      }
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({
  product,
  onDeleted,
  onSettled,
}: {
  product: Product;
  onDeleted: (id: number) => void;
  onSettled: () => void;
}): ReactNode {
  const { api } = useEnvironment().connection;
  return (
    <CatalogueRowView
      product={product}
      onDelete={({ id }) =>
        outcomeOf(
          api('deleteProduct', { params: { id } })
            .then(() => onDeleted(id))
            .finally(onSettled),
        )
      }
    />
  );
});
