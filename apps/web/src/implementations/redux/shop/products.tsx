import { memo, type ReactNode } from 'react';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { editLine } from '../cart/cart-slice';
import { selectProductById } from '../catalogue/products-slice';
import { useProductList } from '../catalogue/use-product-list';
import { useAppDispatch, useAppSelector } from '../hooks';

export function Products(): ReactNode {
  return <ProductsView {...useProductList()} renderRow={(id) => <ProductRow key={id} id={id} />} />;
}

const ProductRow = memo(function ProductRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const product = useAppSelector((state) => selectProductById(state, id));
  if (!product) return null;

  return (
    <ProductRowView product={product} onAdd={() => dispatch(editLine(product, { kind: 'add' }))} />
  );
});
