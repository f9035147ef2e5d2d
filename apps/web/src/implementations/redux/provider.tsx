import { useEffect, useState, type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { ProviderProps } from '@/implementations/implementation';
import { CartLoader } from './cart/cart-loader';
import { changeAnnounced, reconnected } from './events';
import { createStore } from './store';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const { feed } = environment.connection;
  const [store] = useState(() => createStore(environment));

  useEffect(
    () => feed.onChange((change) => store.dispatch(changeAnnounced(change))),
    [feed, store],
  );
  // Scenario: missed-changes, offline-edit
  useEffect(() => feed.onReconnect(() => store.dispatch(reconnected())), [feed, store]);

  return (
    <StoreProvider store={store}>
      <CartLoader />
      {children}
    </StoreProvider>
  );
}
