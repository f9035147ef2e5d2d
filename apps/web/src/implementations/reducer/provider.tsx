import type { ReactNode } from 'react';
import { EnvironmentContext } from '@/implementations/environment';
import type { ProviderProps } from '@/implementations/implementation';
import { syncFor } from '@/sync/sync';
import { SyncProvider } from '@/sync/sync-provider';
import { CartProvider } from './cart/cart-provider';
import { CatalogueProvider } from './catalogue/catalogue-provider';
import { OrdersProvider } from './orders/orders-provider';
import { UsersProvider } from './users/users-provider';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  return (
    <EnvironmentContext value={environment}>
      <SyncProvider sync={syncFor(environment)}>
        <UsersProvider>
          <CatalogueProvider>
            <OrdersProvider>
              <CartProvider>{children}</CartProvider>
            </OrdersProvider>
          </CatalogueProvider>
        </UsersProvider>
      </SyncProvider>
    </EnvironmentContext>
  );
}
