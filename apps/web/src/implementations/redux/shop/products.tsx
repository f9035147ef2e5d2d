import { memo, type ReactNode } from 'react';
import { toGrowing } from '@/state/list-views';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { editLine } from '../cart/cart-slice';
import { selectProductById, shopList } from '../catalogue/products-slice';
import { useProductFilters } from '../catalogue/use-product-filters';
import { useAppDispatch, useAppSelector } from '../hooks';
import { useAppList } from '../requests/use-app-list';

export function Products(): ReactNode {
  const filters = useProductFilters();
  const products = useAppList(shopList, { query: filters.query });
  return (
    <ProductsView
      {...filters}
      {...toGrowing(products, products.ids)}
      renderRow={(id) => <ProductRow key={id} id={id} />}
    />
  );
}

const ProductRow = memo(function ProductRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const product = useAppSelector((state) => selectProductById(state, id));
  if (!product) return null;

  return (
    <ProductRowView product={product} onAdd={() => dispatch(editLine(product, { kind: 'add' }))} />
  );
});
