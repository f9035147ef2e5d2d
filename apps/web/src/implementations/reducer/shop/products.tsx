import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { toGrowing } from '@/state/list-views';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useEditLine } from '../cart/cart-provider';
import { useProductList } from '../catalogue/use-product-list';

export function Products(): ReactNode {
  const { products, filters } = useProductList('cursor');
  return (
    <ProductsView
      {...filters}
      {...toGrowing(products, products.items)}
      renderRow={(product) => <ProductRow key={product.id} product={product} />}
    />
  );
}

const ProductRow = memo(function ProductRow({ product }: { product: Product }): ReactNode {
  const editLine = useEditLine();
  return <ProductRowView product={product} onAdd={() => editLine(product, { kind: 'add' })} />;
});
