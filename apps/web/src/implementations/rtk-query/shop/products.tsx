import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { editLine } from '../cart/cart-api';
import { useProductList } from '../catalogue/use-product-list';
import { useAppDispatch } from '../hooks';

export function Products(): ReactNode {
  return (
    <ProductsView
      {...useProductList()}
      renderRow={(product) => <ProductRow key={product.id} product={product} />}
    />
  );
}

const ProductRow = memo(function ProductRow({ product }: { product: Product }): ReactNode {
  const dispatch = useAppDispatch();
  return (
    <ProductRowView product={product} onAdd={() => dispatch(editLine(product, { kind: 'add' }))} />
  );
});
