import { useMutation, useQueryClient, type QueryClient } from '@tanstack/react-query';
import type { Checkout, Product } from '@state-lab/shared';
import { sendCheckout, sendCoupon, sendLine } from '@/client/cart-requests';
import { toFailure } from '@/client/failure';
import { randomId } from '@/client/random-id';
import { useEnvironment } from '@/implementations/environment';
import {
  cartAfterCheckout,
  changeFor,
  newerCart,
  type HeldCart,
  type LineChange,
  type LineEdit,
} from '@/state/cart';
import { useNotify } from '@/state/hooks/use-notices';
import { cartFormNotice } from '@/state/notices';
import type { Receipt } from '@/state/write-state';
import { catalogueKeys } from '../catalogue/catalogue-queries';
import { invalidate } from '../requests/invalidate';
import { once } from '../requests/once';
import { pendingVariables } from '../requests/use-pending';
import { cartKeys, cartQueries } from './cart-queries';

interface CheckoutWrite {
  seen: Checkout;
  readVersion: () => number;
}

export const cartMutationKeys = {
  line: ['cart', 'line'],
  coupon: ['cart', 'coupon'],
  checkout: ['cart', 'checkout'],
} as const;

// Lines, the coupon and the checkout share one scope, so they reach the server in order.
// Scenario: rapid-quantity, remove-while-pending, checkout-while-pending
const scope = { id: 'cart' };

function useCartCache() {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const { queryKey } = cartQueries.contents(connection);
  return {
    connection,
    client,
    readCart: () => client.getQueryData(queryKey),
    cacheCart: (cart: HeldCart) => client.setQueryData(queryKey, (held) => newerCart(held, cart)),
  };
}

export function useEditLine(product: Product): (edit: LineEdit) => void {
  const { connection, client, readCart, cacheCart } = useCartCache();
  const notify = useNotify();
  const { mutate } = useMutation({
    mutationKey: cartMutationKeys.line,
    scope,
    mutationFn: (change: LineChange & { key: string }) =>
      sendLine(connection, { ...change, productId: change.product.id }),
    onMutate: () => forgetLastCheckout(client),
    onSuccess: cacheCart,
    // Scenario: offline-edit
    onError(error, { key }) {
      notify({ id: key, change: 'cartLine', name: product.name, failure: toFailure(error) });
      void invalidate(client, cartKeys.contents);
      // A refused line means that the stock on show is wrong.
      void invalidate(client, catalogueKeys.products);
    },
  });

  return (edit) => {
    // From the caches and not from the last render, which is behind if two clicks come at once.
    const pending = pendingVariables<LineChange>(client, cartMutationKeys.line);
    const change = changeFor(readCart()?.lines ?? [], pending, product, edit);
    if (change) mutate({ ...change, key: randomId() });
  };
}

export function useChangeCoupon(): (code: string | null) => void {
  const { connection, client, cacheCart } = useCartCache();
  const notify = useNotify();
  const { mutate } = useMutation({
    mutationKey: cartMutationKeys.coupon,
    scope,
    mutationFn: (coupon: { key: string; code: string | null }) => sendCoupon(connection, coupon),
    onSuccess: cacheCart,
    onError(error) {
      notify(cartFormNotice('the coupon', toFailure(error)));
      void invalidate(client, cartKeys.contents);
    },
  });
  return (code) => mutate({ key: randomId(), code });
}

export function useCheckOut(): (seen: Checkout) => void {
  const { connection, client, readCart, cacheCart } = useCartCache();
  const notify = useNotify();
  const { mutate } = useMutation({
    mutationKey: cartMutationKeys.checkout,
    scope,
    async mutationFn({ seen, readVersion }: CheckoutWrite): Promise<Receipt> {
      const order = await sendCheckout(connection, { seen, cartVersion: readVersion() });
      return { orderId: order.id, total: order.totals.total };
    },
    onSuccess: (_receipt, { readVersion }) => cacheCart(cartAfterCheckout(readVersion())),
    onError: (error) => notify(cartFormNotice('your order', toFailure(error))),
    // Scenario: price-changed, sold-out
    onSettled() {
      void invalidate(client, cartKeys.all);
      void invalidate(client, catalogueKeys.products);
    },
  });

  return (seen) => {
    // Scenario: double-checkout
    if (client.isMutating({ mutationKey: cartMutationKeys.checkout })) return;
    mutate({ seen, readVersion: once(() => readCart()?.version ?? 0) });
  };
}

/** Its confirmation or its error no longer describes the cart. */
function forgetLastCheckout(client: QueryClient): void {
  const cache = client.getMutationCache();
  for (const mutation of cache.findAll({ mutationKey: cartMutationKeys.checkout })) {
    if (mutation.state.status !== 'pending') cache.remove(mutation);
  }
}
