import { memo, type ReactNode } from 'react';
import { toGrowing } from '@/state/list-views';
import { useEditLine } from '@/sync/shop/cart-guards';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { selectProductById, shopList } from '../catalogue/products-slice';
import { useProductFilters } from '../catalogue/use-product-filters';
import { useAppSelector } from '../hooks';
import { useListSlice } from '../requests/use-list-slice';

export function Products(): ReactNode {
  const filters = useProductFilters();
  const products = useListSlice(shopList, { query: filters.query });
  return (
    <ProductsView
      {...filters}
      {...toGrowing(products, products.ids)}
      renderRow={(id) => <ProductRow key={id} id={id} />}
    />
  );
}

const ProductRow = memo(function ProductRow({ id }: { id: number }): ReactNode {
  const editLine = useEditLine();
  const product = useAppSelector((state) => selectProductById(state, id));
  if (!product) return null;

  return <ProductRowView product={product} onAdd={() => editLine(product, { kind: 'add' })} />;
});
