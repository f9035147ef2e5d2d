import { useEffect, type ReactNode } from 'react';
import { toFailure } from '@/client/failure';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { isBusy } from '@/state/request';
import { useSync } from '@/sync/sync-provider';
import { useInvalidation } from '../changes/use-invalidation';
import { useReportedReducer } from '../use-reported-reducer';
import { cartReducer, INITIAL_CART, type CartAction, type CartState } from './cart-reducer';
import { useCartWrites } from './cart-writes';

const TOPICS = ['cart', 'catalogue'] as const;

const [Provide, useCartState, useCartDispatch] = createReducerContexts<CartState, CartAction>(
  'Cart',
);

export { useCartDispatch, useCartState };

export function CartProvider({ children }: { children: ReactNode }): ReactNode {
  const [state, dispatch] = useReportedReducer('cart', cartReducer, INITIAL_CART);
  const { api, cartId } = useSync();
  const { read } = state;

  // Every screen shows something of the cart, so it is read once, above them all.
  useEffect(() => {
    if (!isBusy(read)) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const settle = (action: CartAction) => signal.aborted || dispatch(action);
    api('getCart', { params: { cartId }, signal }).then(
      (cart) => settle({ type: 'cartRead', read, cart }),
      (error: unknown) => settle({ type: 'readFailed', read, failure: toFailure(error) }),
    );
    return () => controller.abort();
  }, [read, api, cartId, dispatch]);
  useCartWrites(state, dispatch);
  useInvalidation(TOPICS, isBusy(read), () => dispatch({ type: 'invalidated' }));

  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
