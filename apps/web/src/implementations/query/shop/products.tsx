import { useQueryClient } from '@tanstack/react-query';
import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { productList } from '@/state/lists';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { useEditLine } from '../cart/cart-mutations';
import { catalogueKeys } from '../catalogue/catalogue-queries';
import { useCategories, useProductPage } from '../catalogue/catalogue-reads';
import { invalidate } from '../requests/invalidate';

export function Products(): ReactNode {
  const client = useQueryClient();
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
      onRetry={() => void invalidate(client, catalogueKeys.all)}
    />
  );
}

const ProductRow = memo(function ProductRow({ product }: { product: Product }): ReactNode {
  const editLine = useEditLine(product);
  return <ProductRowView product={product} onAdd={() => editLine({ kind: 'add' })} />;
});
