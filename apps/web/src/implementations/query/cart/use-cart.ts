import { useQuery } from '@tanstack/react-query';
import type { CartLine } from '@state-lab/shared';
import { useEnvironment } from '@/implementations/environment';
import { shownLines, type HeldCart, type LineChange } from '@/state/cart';
import { dataOf, type RequestState } from '@/state/request';
import { toRequestState } from '../requests/to-request-state';
import { usePending } from '../requests/use-pending';
import { cartMutationKeys } from './cart-mutations';
import { cartQueries } from './cart-queries';

/** The cached cart plus the pending changes to its lines. */
export function useCart(): {
  request: RequestState<HeldCart>;
  lines: CartLine[];
  isSaving: boolean;
} {
  const request = toRequestState(useQuery(cartQueries.contents(useEnvironment().connection)));
  const pending = usePending<LineChange>(cartMutationKeys.line);
  return {
    request,
    lines: shownLines(dataOf(request)?.lines ?? [], pending),
    isSaving: pending.length > 0,
  };
}
