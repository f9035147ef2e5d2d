import { useEffect, useEffectEvent } from 'react';
import { dataOf, type Growing } from '../request';
import { useIsOwnAddress } from './use-list-url';

/** Each page is a request, and a link can name any number. */
const MAX_LINKED_PAGES = 10;

/**
 * Loads as many pages as the address names, and from then on keeps the address at the number that
 * have loaded. So a link, a reload and Back all show the same rows. Returns true while it catches up.
 */
export function usePagesInUrl(
  { page, wantsMore, onLoadMore }: Growing<unknown>,
  pagesInUrl: number,
  onPagesChange: (pages: number) => void,
): boolean {
  const wanted = useIsOwnAddress() ? pagesInUrl : Math.min(pagesInUrl, MAX_LINKED_PAGES);
  // Only a settled answer counts. Rows that stand in belong to another query.
  const loaded = page.status === 'loaded' && !wantsMore ? dataOf(page) : undefined;
  const pages = loaded?.pages;
  const isBehind = loaded !== undefined && loaded.hasMore && loaded.pages < wanted;

  const loadMore = useEffectEvent(onLoadMore);
  const changeUrl = useEffectEvent(onPagesChange);
  useEffect(() => {
    // Scenario: load-more-link
    if (isBehind) loadMore();
    else if (pages !== undefined && pages !== pagesInUrl) changeUrl(pages);
  }, [isBehind, pages, pagesInUrl]);

  return isBehind;
}
