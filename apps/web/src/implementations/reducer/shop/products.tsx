import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { randomId } from '@/client/random-id';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useCartDispatch } from '../cart/cart-provider';
import { useProductList } from '../catalogue/use-product-list';

export function Products(): ReactNode {
  return (
    <ProductsView
      {...useProductList()}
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
