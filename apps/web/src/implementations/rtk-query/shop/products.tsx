import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { toShopQuery } from '@/state/lists';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { editLine } from '../cart/cart-api';
import { useProductFilters } from '../catalogue/use-product-list';
import { useAppDispatch } from '../hooks';
import { useShopProducts } from './use-shop-products';

export function Products(): ReactNode {
  const filters = useProductFilters();
  const products = useShopProducts(toShopQuery(filters.query));
  return (
    <ProductsView
      {...filters}
      {...products}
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
