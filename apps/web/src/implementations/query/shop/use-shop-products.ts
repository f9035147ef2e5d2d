import { useWantsMore, withoutRepeats } from '@recipes/react/load-more';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { Product } from '@state-lab/shared';
import { useEffect } from 'react';
import { useEnvironment } from '@/implementations/environment';
import type { ShopQuery } from '@/state/catalogue/product-list';
import { mapData, type Growing } from '@/state/request';
import { shopQuery } from '../catalogue/catalogue-queries';
import { usePreviousData } from '../requests/use-previous-data';
import { toRequestState } from '../requests/view-states';

export function useShopProducts(query: ShopQuery): Growing<Product> {
  const { connection } = useEnvironment();
  const products = useInfiniteQuery({
    ...shopQuery(connection, query),
    placeholderData: usePreviousData(),
  });
  const { data, hasNextPage, isFetchNextPageError, fetchNextPage, refetch } = products;
  const page = mapData(toRequestState(products), ({ pages }) => ({
    // Scenario: load-more-shifted
    items: withoutRepeats(pages.flatMap(({ items }) => items)),
    total: pages.at(-1)?.total ?? 0,
    pages: pages.length,
    hasMore: Boolean(pages.at(-1)?.nextCursor),
  }));

  const [wantsMore, askForMore] = useWantsMore(query, data?.pages.length, hasNextPage);
  useEffect(() => {
    if (wantsMore && page.status === 'loaded') void fetchNextPage({ cancelRefetch: false });
  });

  function onLoadMore(): void {
    // A next page and a refetch cancel each other, so the press waits until the query is idle.
    // Scenario: load-more-refetching, load-more-announced
    askForMore();
    // After a failed refetch, a next page would make the stale ones pass as fresh.
    // Scenario: load-more-fails
    if (page.status === 'error') void (isFetchNextPageError ? fetchNextPage() : refetch());
  }

  return { page, wantsMore, onLoadMore };
}
