import { queryOptions, useMutation, useQueryClient } from '@tanstack/react-query';
import type { Product } from '@state-lab/shared';
import { sendLine, type LineChange } from '@/client/shop/requests';
import type { Connection } from '@/client/connection';
import { useEnvironment } from '@/implementations/environment';
import { changeFor, shownLines, type LineEdit } from '@/state/shop/cart';
import { useReportFailure } from '@/state/hooks/use-notices';

export const cartQuery = ({ api, cartId }: Connection) =>
  queryOptions({
    queryKey: ['cart', 'contents'],
    queryFn: ({ signal }) => api('getCart', { params: { cartId }, signal }),
  });

/** The cart shows in two places, so its optimistic update goes through the cache. */
export function useEditLine(product: Product): (edit: LineEdit) => void {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const reportFailure = useReportFailure();
  const { queryKey } = cartQuery(connection);

  const { mutate } = useMutation({
    mutationKey: ['line'],
    mutationFn: (change: LineChange) => sendLine(connection, change),
    async onMutate(change) {
      await client.cancelQueries({ queryKey });
      const before = client.getQueryData(queryKey);
      client.setQueryData(
        queryKey,
        (cart) => cart && { ...cart, lines: shownLines(cart.lines, [change]) },
      );
      return { before };
    },
    onError(error, _change, snapshot) {
      client.setQueryData(queryKey, snapshot?.before);
      reportFailure('cartLine', product, error);
    },
    onSettled: () => client.invalidateQueries({ queryKey }),
  });

  return (edit) => {
    const change = changeFor(client.getQueryData(queryKey)?.lines ?? [], [], product, edit);
    if (change) mutate(change);
    // The last order's confirmation or error no longer describes the cart.
    const cache = client.getMutationCache();
    for (const order of cache.findAll({ mutationKey: ['checkout'] })) {
      if (order.state.status !== 'pending') cache.remove(order);
    }
  };
}
