import { useMutation, useQueryClient, type QueryClient } from '@tanstack/react-query';
import type { Checkout, Product } from '@state-lab/shared';
import { sendCoupon } from '@/client/cart-requests';
import { randomId } from '@/client/random-id';
import type { LineEdit } from '@/state/cart';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/notices';
import { newerCart, queuedChangeFor, type CachedCart, type QueuedChange } from '@/sync/cart';
import { sendCheckout } from '@/sync/requests';
import type { Sync } from '@/sync/sync';
import { useSync } from '@/sync/sync-provider';
import { catalogueKeys } from '../catalogue/catalogue-queries';
import { invalidate } from '../requests/invalidate';
import { pendingVariables } from '../requests/use-pending';
import { cartKeys, cartMutationKeys, cartQuery } from './cart-queries';

const cacheCart = (client: QueryClient, sync: Sync, cart: CachedCart) =>
  client.setQueryData(cartQuery(sync).queryKey, (cached) => newerCart(cached, cart));

/** Works out what a press comes to, and stores it. The provider sends whatever is stored. */
export function useEditLine(product: Product): (edit: LineEdit) => void {
  const sync = useSync();
  const client = useQueryClient();

  return (edit) => {
    // From the caches and not from the last render, which is behind if two clicks come at once.
    const change = queuedChangeFor(
      client.getQueryData(cartQuery(sync).queryKey),
      pendingVariables(client, cartMutationKeys.line),
      { product, edit, idempotencyKey: randomId() },
    );
    if (change) sync.cartQueue.add(change);
  };
}

export function useSaveLine(): (change: QueuedChange) => void {
  const sync = useSync();
  const client = useQueryClient();
  const reportFailure = useReportFailure();

  return useMutation({
    mutationKey: cartMutationKeys.line,
    // Scenario: rapid-quantity, remove-while-pending
    scope: { id: 'cart/lines' },
    mutationFn: sync.cartQueue.send,
    onMutate() {
      // The last order's confirmation or error no longer describes the cart.
      const cache = client.getMutationCache();
      const ended = cache.findAll({ mutationKey: cartMutationKeys.checkout });
      for (const each of ended) if (each.state.status !== 'pending') cache.remove(each);
    },
    onSuccess: (cart) => cacheCart(client, sync, cart),
    onError(error, { product }) {
      reportFailure('cartLine', product, error);
      void invalidate(client, cartKeys.contents);
      // A refused line means that the stock on show is wrong.
      void invalidate(client, catalogueKeys.products);
    },
  }).mutate;
}

/** In the lines' scope a coupon or an order would wait with them for a connection. */
const FORMS = { id: 'cart/forms' };

function afterLines(client: QueryClient, { cartQueue }: Sync): Promise<void> {
  const lines = new Promise<void>((resolve) => {
    const unsubscribe = client.getMutationCache().subscribe(check);
    function check(): void {
      if (client.isMutating({ mutationKey: cartMutationKeys.line })) return;
      unsubscribe();
      resolve();
    }
    check();
  });
  // Scenario: offline-order
  return cartQueue.unlessStuck(lines);
}

export function useSaveCoupon(): (code: string | null) => void {
  const sync = useSync();
  const client = useQueryClient();
  const reportFailure = useReportFailure();

  return useMutation({
    mutationKey: cartMutationKeys.coupon,
    scope: FORMS,
    mutationFn: (code: string | null) =>
      afterLines(client, sync).then(() => sendCoupon(sync, code)),
    onSuccess: (cart) => cacheCart(client, sync, cart),
    onError(error) {
      // Scenario: left-before-failure
      reportFailure('cartForm', COUPON, error);
      void invalidate(client, cartKeys.contents);
    },
  }).mutate;
}

export function usePlaceOrder(): (seen: Checkout) => void {
  const sync = useSync();
  const client = useQueryClient();
  const reportFailure = useReportFailure();

  return useMutation({
    mutationKey: cartMutationKeys.checkout,
    scope: FORMS,
    async mutationFn(seen: Checkout) {
      // Scenario: checkout-while-pending
      await afterLines(client, sync);
      const version = client.getQueryData(cartQuery(sync).queryKey)?.version;
      const { receipt, cart } = await sendCheckout(sync, seen, version);
      cacheCart(client, sync, cart);
      return receipt;
    },
    onError: (error) => reportFailure('cartForm', ORDER, error),
    onSettled() {
      // Scenario: price-changed, sold-out
      void invalidate(client, cartKeys.all);
      void invalidate(client, catalogueKeys.products);
    },
  }).mutate;
}
