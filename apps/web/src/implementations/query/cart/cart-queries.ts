import { queryOptions, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Product } from '@state-lab/shared';
import type { Connection } from '@/client/connection';
import { useEnvironment } from '@/implementations/environment';
import { shownLines, type LineEdit } from '@/state/shop/cart';
import { useEditLine as useStoreEdit, useWaitingChanges } from '@/sync/shop/cart-guards';

export const cartQuery = ({ api, cartId }: Connection) =>
  queryOptions({
    queryKey: ['cart', 'contents'],
    queryFn: ({ signal }) => api('getCart', { params: { cartId }, signal }),
  });

/** The cached cart plus the changes that wait. Nothing is rolled back: a failed one just stops waiting. */
export function useCart() {
  const cart = useQuery(cartQuery(useEnvironment().connection));
  const changes = useWaitingChanges();
  // Scenario: one-of-two-fails
  return { cart, changes, lines: shownLines(cart.data?.lines ?? [], changes) };
}

export function useEditLine(product: Product): (edit: LineEdit) => void {
  const storeEdit = useStoreEdit();
  const client = useQueryClient();

  return (edit) => {
    storeEdit(product, edit);
    // The last order's confirmation or error no longer describes the cart.
    const cache = client.getMutationCache();
    for (const order of cache.findAll({ mutationKey: ['checkout'] })) {
      if (order.state.status !== 'pending') cache.remove(order);
    }
  };
}
