import { useEffect, type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { ProviderProps } from '@/implementations/environment';
import { useInstance } from '@/state/hooks/use-instance';
import { changesCart, fetchCart } from './cart/cart-slice';
import { dataChanged } from './changes/events';
import { useFetch } from './requests/use-fetch';
import { createStore } from './store';

export function Provider({ environment: { connection }, children }: ProviderProps): ReactNode {
  const store = useInstance(() => createStore(connection));

  useEffect(
    () => connection.feed.onChange(({ topic }) => store.dispatch(dataChanged(topic))),
    [connection, store],
  );

  return (
    <StoreProvider store={store}>
      <CartLoader />
      {children}
    </StoreProvider>
  );
}

/** Every screen shows something of the cart, so it is fetched above them all. */
function CartLoader(): null {
  useFetch(fetchCart, undefined, changesCart);
  return null;
}
