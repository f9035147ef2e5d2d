import { useEffect, useState, type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import { onReconnect } from '@/client/connection';
import type { ProviderProps } from '@/implementations/implementation';
import { CartLoader } from './cart/cart-loader';
import { reconnected } from './events';
import { createStore } from './store';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const { connection } = environment;
  const [store] = useState(() => createStore(environment));

  useEffect(
    () => onReconnect(connection, () => store.dispatch(reconnected())),
    [connection, store],
  );

  return (
    <StoreProvider store={store}>
      <CartLoader />
      {children}
    </StoreProvider>
  );
}
