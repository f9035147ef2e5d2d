import type { ReactNode } from 'react';
import { sendCheckout, sendCoupon, sendLine } from '@/client/cart-requests';
import type { HeldCart } from '@/state/cart';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { useNoticeDispatch } from '@/state/hooks/use-notices';
import { cartFormNotice } from '@/state/notices';
import { isReading } from '@/state/request-cache';
import { useCatalogueDispatch } from '../catalogue/catalogue-provider';
import { useOrdersDispatch } from '../orders/orders-provider';
import { useInvalidation } from '../requests/use-invalidation';
import { useOutbox } from '../requests/use-outbox';
import { useRead } from '../requests/use-read';
import { useSend } from '../requests/use-send';
import { useReportedReducer } from '../use-reported-reducer';
import {
  cartReducer,
  confirmedCart,
  INITIAL_CART,
  type CartAction,
  type CartState,
} from './cart-reducer';

const TOPICS = ['cart', 'catalogue'] as const;

const [Provide, useCartState, useCartDispatch] = createReducerContexts<CartState, CartAction>(
  'Cart',
);

export { useCartDispatch, useCartState };

export function CartProvider({ children }: { children: ReactNode }): ReactNode {
  const [state, dispatch] = useReportedReducer('cart', cartReducer, INITIAL_CART);
  const catalogueDispatch = useCatalogueDispatch();
  const ordersDispatch = useOrdersDispatch();
  const notify = useNoticeDispatch();
  const send = useSend();

  // Every screen shows something of the cart, so it is read once, above them all.
  useRead<HeldCart>({
    cache: state.cache,
    dispatch: (action) => dispatch({ type: 'cache', action }),
    fetch: ({ api, cartId }, signal) => api('getCart', { params: { cartId }, signal }),
  });
  useInvalidation(TOPICS, isReading(state.cache), dispatch);

  useOutbox(state.outbox, async (write) => {
    if (write.kind === 'checkout') {
      const cartVersion = confirmedCart(state)?.version ?? 0;
      const { data, failure } = await send((connection) =>
        sendCheckout(connection, { ...write, cartVersion }),
      );
      dispatch(
        failure
          ? { type: 'writeFailed', write, failure }
          : { type: 'orderPlaced', write, order: data, cartVersion },
      );
      if (failure) notify({ type: 'raised', notice: cartFormNotice('your order', failure) });
      ordersDispatch({ type: 'invalidated' });
      catalogueDispatch({ type: 'productsInvalidated' });
      return;
    }

    const { data, failure } = await send((connection) =>
      write.kind === 'coupon'
        ? sendCoupon(connection, write)
        : sendLine(connection, { ...write, productId: write.product.id }),
    );
    dispatch(
      failure ? { type: 'writeFailed', write, failure } : { type: 'cartSaved', write, cart: data },
    );

    if (failure && write.kind === 'coupon')
      notify({ type: 'raised', notice: cartFormNotice('the coupon', failure) });
    if (failure && write.kind === 'line') {
      notify({
        type: 'raised',
        notice: { id: write.key, change: 'cartLine', name: write.product.name, failure },
      });
      // A refused line means that the stock on show is wrong.
      catalogueDispatch({ type: 'productsInvalidated' });
    }
  });

  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
