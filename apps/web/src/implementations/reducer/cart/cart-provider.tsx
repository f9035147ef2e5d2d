import type { ReactNode } from 'react';
import type { CachedCart } from '@/sync/cart';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { isFetching } from '../requests/request-cache';
import { useInvalidation } from '../changes/use-invalidation';
import { useFetch } from '../requests/use-fetch';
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

  // Every screen shows something of the cart, so it is read once, above them all.
  useFetch<CachedCart>({
    name: 'cart',
    cache: state.cache,
    dispatch: (action) => dispatch({ type: 'cache', action }),
    fetch: ({ api, cartId }, signal) => api('getCart', { params: { cartId }, signal }),
  });
  useCartWrites(state, dispatch);
  useInvalidation(TOPICS, isFetching(state.cache), dispatch);

  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
