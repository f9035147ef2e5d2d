import type { ReactNode } from 'react';
import { EnvironmentContext, type ProviderProps } from '@/implementations/environment';
import { withGuards } from '@/sync/with-guards';
import { CartProvider } from './cart/cart-provider';
import { ListsProvider } from './requests/lists-provider';

export const Provider = withGuards(StateProvider);

function StateProvider({ environment, children }: ProviderProps): ReactNode {
  return (
    <EnvironmentContext value={environment}>
      <ListsProvider>
        <CartProvider>{children}</CartProvider>
      </ListsProvider>
    </EnvironmentContext>
  );
}
