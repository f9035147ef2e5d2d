import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import type { Product } from '@state-lab/shared';
import { useEnvironment } from '@/implementations/environment';
import type { ShopQuery } from '@/state/catalogue/product-list';
import { mapData, type Growing } from '@/state/request';
import { shopQuery } from '../catalogue/catalogue-queries';
import { toRequestState } from '../requests/view-states';

export function useShopProducts(query: ShopQuery): Growing<{ key: string; product: Product }> {
  const { connection } = useEnvironment();
  const products = useInfiniteQuery({
    ...shopQuery(connection, query),
    placeholderData: keepPreviousData,
  });
  const { hasNextPage, isFetching, isFetchNextPageError, fetchNextPage } = products;
  const page = mapData(toRequestState(products), ({ pages }) => ({
    // A key need only be unique within its page, as in the guide.
    items: pages.flatMap(({ items }, index) =>
      items.map((product) => ({ key: `${index}/${product.id}`, product })),
    ),
    total: pages.at(-1)?.total ?? 0,
    pages: pages.length,
    hasMore: hasNextPage,
  }));

  return {
    page,
    // This disables the button during any fetch, since a next page would cancel a refetch.
    wantsMore: isFetching || isFetchNextPageError,
    onLoadMore: () => void fetchNextPage(),
  };
}
