import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { ProviderProps } from '@/implementations/environment';
import { useInstance } from '@/state/hooks/use-instance';
import { useCartAnswers, useWaitingChanges } from '@/sync/shop/cart-guards';
import { withGuards } from '@/sync/with-guards';
import { cartReceived, changesCart, changesWaiting, fetchCart } from './cart/cart-slice';
import { dataChanged } from './changes/events';
import { useAppDispatch } from './hooks';
import { useFetch } from './requests/use-fetch';
import { createStore } from './store';
import { useInspector } from './use-inspector'; // Lab only

export const Provider = withGuards(StateProvider);

function StateProvider({ environment, children }: ProviderProps): ReactNode {
  const { connection } = environment;
  const store = useInstance(() => createStore(connection));
  useInspector(store, environment.report); // Lab only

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

  // The stored queue sends the lines' changes. The store hears what waits, and what is answered.
  const dispatch = useAppDispatch();
  const waiting = useWaitingChanges();
  useLayoutEffect(() => void dispatch(changesWaiting(waiting)), [dispatch, waiting]);
  useCartAnswers((cart) => dispatch(cartReceived(cart)));
  return null;
}
