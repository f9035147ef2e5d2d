import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useEditLine } from '../cart/cart-mutations';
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
  const editLine = useEditLine(product);
  return <ProductRowView product={product} onAdd={() => editLine({ kind: 'add' })} />;
});
