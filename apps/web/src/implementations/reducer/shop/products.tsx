import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { randomId } from '@/client/random-id';
import { toGrowing } from '@/state/list-views';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useCartDispatch } from '../cart/cart-provider';
import { useCatalogueState } from '../catalogue/catalogue-provider';
import { useProductFilters } from '../catalogue/use-product-filters';
import { useCachedList } from '../requests/use-cache';

export function Products(): ReactNode {
  const filters = useProductFilters();
  const products = useCachedList(useCatalogueState().growing, { query: filters.query });
  return (
    <ProductsView
      {...filters}
      {...toGrowing(products, products.items)}
      renderRow={(product) => <ProductRow key={product.id} product={product} />}
    />
  );
}

const ProductRow = memo(function ProductRow({ product }: { product: Product }): ReactNode {
  const dispatch = useCartDispatch();
  return (
    <ProductRowView
      product={product}
      onAdd={() =>
        dispatch({ type: 'lineEdited', idempotencyKey: randomId(), product, edit: { kind: 'add' } })
      }
    />
  );
});
