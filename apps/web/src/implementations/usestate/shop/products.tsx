import type { ReactNode } from 'react';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useCart } from '../cart/cart-provider';
import { useProductList } from '../catalogue/use-product-list';

export function Products(): ReactNode {
  const { editLine } = useCart();
  return (
    <ProductsView
      {...useProductList()}
      renderRow={(product) => (
        <ProductRowView
          key={product.id}
          product={product}
          onAdd={() => editLine(product, { kind: 'add' })}
        />
      )}
    />
  );
}
