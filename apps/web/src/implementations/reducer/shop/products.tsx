import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { randomId } from '@/client/random-id';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { productList } from '@/state/lists';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useCartDispatch } from '../cart/cart-provider';
import { useCatalogueDispatch } from '../catalogue/catalogue-provider';
import { useCategories, useProductPage } from '../catalogue/catalogue-reads';

export function Products(): ReactNode {
  const dispatch = useCatalogueDispatch();
  const [query, changeQuery] = useListUrl(productList);
  const page = useProductPage(query);
  const categories = useCategories();
  usePageClamp(query, page, changeQuery);

  return (
    <ProductsView
      query={query}
      page={page}
      categories={categories}
      renderRow={(product) => <ProductRow key={product.id} product={product} />}
      onQueryChange={changeQuery}
      onRetry={() => dispatch({ type: 'invalidated' })}
    />
  );
}

const ProductRow = memo(function ProductRow({ product }: { product: Product }): ReactNode {
  const dispatch = useCartDispatch();
  return (
    <ProductRowView
      product={product}
      onAdd={() =>
        dispatch({ type: 'lineEdited', key: randomId(), product, edit: { kind: 'add' } })
      }
    />
  );
});
