import { queryOptions, useQuery } from '@tanstack/react-query';
import { shownLines, type ShownLine } from '@/state/cart';
import { dataOf, type RequestState } from '@/state/request';
import { newerCart, type CachedCart, type QueuedChange } from '@/sync/cart';
import type { Sync } from '@/sync/sync';
import { useSync } from '@/sync/sync-provider';
import { usePending } from '../requests/use-pending';
import { toRequestState } from '../requests/view-states';

export const cartKeys = {
  all: ['cart'],
  contents: ['cart', 'contents'],
  orders: ['cart', 'orders'],
} as const;

export const cartMutationKeys = {
  line: ['line'],
  coupon: ['coupon'],
  checkout: ['checkout'],
} as const;

export const cartQuery = ({ api, cartId }: Sync) =>
  queryOptions({
    queryKey: [...cartKeys.contents, cartId],
    async queryFn({ client, queryKey, signal }): Promise<CachedCart> {
      const cart = await api('getCart', { params: { cartId }, signal });
      // A write may have been confirmed while this was on its way. Scenario: late-first-read
      return newerCart(client.getQueryData(queryKey), cart);
    },
    // `newerCart` keeps unchanged products, by id and not by position.
    structuralSharing: false,
  });

/** The cached cart plus the pending changes to its lines. */
export function useCart(): {
  request: RequestState<CachedCart>;
  lines: ShownLine[];
  pendingCount: number;
} {
  const request = toRequestState(useQuery(cartQuery(useSync())));
  const pending = usePending<QueuedChange>(cartMutationKeys.line);
  return {
    request,
    lines: shownLines(dataOf(request)?.lines ?? [], pending),
    pendingCount: pending.length,
  };
}
