import type { Product } from '@state-lab/shared';
import type { ShopQuery } from '@/state/catalogue/product-list';
import { mapData, type Growing } from '@/state/request';
import { useListShopInfiniteQuery } from '../catalogue/catalogue-api';
import { toRequestState } from '../requests/view-states';

export function useShopProducts(query: ShopQuery): Growing<{ key: string; product: Product }> {
  const products = useListShopInfiniteQuery(query);
  const { hasNextPage, isFetchingNextPage, isFetchNextPageError, fetchNextPage } = products;
  const page = mapData(toRequestState(products), ({ pages }) => ({
    // The guide's keys go by position. These too stay unique if two pages hold one product.
    items: pages.flatMap(({ items }, index) =>
      items.map((product) => ({ key: `${index}/${product.id}`, product })),
    ),
    total: pages.at(-1)?.total ?? 0,
    pages: pages.length,
    hasMore: hasNextPage,
  }));

  return {
    page,
    wantsMore: isFetchingNextPage || isFetchNextPageError,
    onLoadMore: () => void fetchNextPage(),
  };
}
