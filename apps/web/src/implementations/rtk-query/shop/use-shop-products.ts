import { useWantsMore, withoutRepeats } from '@recipes/react/load-more';
import type { Product } from '@state-lab/shared';
import { useLayoutEffect } from 'react';
import type { ShopQuery } from '@/state/catalogue/product-list';
import { mapData, type Growing } from '@/state/request';
import { useListShopInfiniteQuery } from '../catalogue/catalogue-api';
import { useMaxAge, usePage } from '../requests/freshness';

export function useShopProducts(query: ShopQuery): Growing<Product> {
  const products = useListShopInfiniteQuery(query, useMaxAge());
  const { currentData, hasNextPage, isFetchNextPageError, fetchNextPage, refetch } = products;
  const page = mapData(usePage(products, 'Product'), ({ pages }) => ({
    // Scenario: load-more-shifted
    items: withoutRepeats(pages.flatMap(({ items }) => items)),
    total: pages.at(-1)?.total ?? 0,
    pages: pages.length,
    hasMore: Boolean(pages.at(-1)?.nextCursor),
  }));

  const [wantsMore, askForMore] = useWantsMore(query, currentData?.pages.length, hasNextPage);
  // In a layout Effect, no invalidation can come between the check and the request.
  useLayoutEffect(() => {
    if (wantsMore && page.status === 'loaded') void fetchNextPage();
  });

  function onLoadMore(): void {
    // During a refetch `fetchNextPage` does nothing, so the press waits until the query is idle.
    // Scenario: load-more-refetching
    askForMore();
    // After a failed refetch, a next page would make the stale ones pass as fresh.
    // Scenario: load-more-fails
    if (page.status === 'error') void (isFetchNextPageError ? fetchNextPage() : refetch());
  }

  return { page, wantsMore, onLoadMore };
}
