import { shownLines, type ShownLine } from '@/state/cart';
import { dataOf, type RequestState } from '@/state/request';
import type { CachedCart } from '@/sync/cart';
import { useAppSelector } from '../hooks';
import { selectLineChanges } from '../requests/pending-slice';
import { toRequestState } from '../requests/view-states';
import { useGetCartQuery } from './cart-api';

/** The cached cart plus the pending changes to its lines. */
export function useCart(): {
  request: RequestState<CachedCart>;
  lines: ShownLine[];
  pendingCount: number;
} {
  const request = toRequestState(useGetCartQuery());
  const pending = useAppSelector(selectLineChanges);
  return {
    request,
    lines: shownLines(dataOf(request)?.lines ?? [], pending),
    pendingCount: pending.length,
  };
}
