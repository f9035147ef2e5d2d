import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { toShopQuery } from '@/state/catalogue/product-list';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useEditLine } from '../cart/cart-queries';
import { useProductFilters } from '../catalogue/use-product-list';
import { useShopProducts } from './use-shop-products';

export function Products(): ReactNode {
  const filters = useProductFilters();
  const products = useShopProducts(toShopQuery(filters.query));
  return (
    <ProductsView
      {...filters}
      {...products}
      renderRow={({ key, product }) => <ProductRow key={key} product={product} />}
    />
  );
}

const ProductRow = memo(function ProductRow({ product }: { product: Product }): ReactNode {
  const editLine = useEditLine(product);
  return <ProductRowView product={product} onAdd={() => editLine({ kind: 'add' })} />;
});
