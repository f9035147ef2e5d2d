import { memo, type ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { productList } from '@/state/lists';
import { ProductRowView } from '@/ui/shop/product-row-view';
import { ProductsView } from '@/ui/shop/products-view';
import { editLine } from '../cart/cart-commands';
import { catalogueRefreshRequested, productPages } from '../catalogue/catalogue-reads';
import { fetchProducts } from '../catalogue/catalogue-requests';
import { selectProduct } from '../catalogue/products-slice';
import { useCategories } from '../catalogue/use-categories';
import { useAppDispatch, useAppSelector } from '../hooks';
import { usePagedList } from '../requests/use-read';

export function Products(): ReactNode {
  const dispatch = useAppDispatch();
  const [query, changeQuery] = useListUrl(productList);
  const page = usePagedList(productPages, fetchProducts, query);
  const categories = useCategories();
  usePageClamp(query, page, changeQuery);

  return (
    <ProductsView
      query={query}
      page={page}
      categories={categories}
      renderRow={(id) => <ProductRow key={id} id={id} />}
      onQueryChange={changeQuery}
      onRetry={() => dispatch(catalogueRefreshRequested())}
    />
  );
}

const ProductRow = memo(function ProductRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const product = useAppSelector((state) => selectProduct(state, id));
  return (
    product && (
      <ProductRowView
        product={product}
        onAdd={() => dispatch(editLine(product, { kind: 'add' }))}
      />
    )
  );
});
