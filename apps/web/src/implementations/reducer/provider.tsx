import { useState, type ReactNode } from 'react';
import { EnvironmentContext } from '@/implementations/environment';
import type { ProviderProps } from '@/implementations/implementation';
import { createDeduper } from '@/sync/dedupe-requests';
import { syncFor } from '@/sync/sync';
import { SyncProvider } from '@/sync/sync-provider';
import { CartProvider } from './cart/cart-provider';
import { CatalogueProvider } from './catalogue/catalogue-provider';
import { OrdersProvider } from './orders/orders-provider';
import { DedupeContext } from './requests/use-fetch';
import { UsersProvider } from './users/users-provider';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const [dedupeRequest] = useState(createDeduper);
  return (
    <EnvironmentContext value={environment}>
      <SyncProvider sync={syncFor(environment)}>
        <DedupeContext value={dedupeRequest}>
          <UsersProvider>
            <CatalogueProvider>
              <OrdersProvider>
                <CartProvider>{children}</CartProvider>
              </OrdersProvider>
            </CatalogueProvider>
          </UsersProvider>
        </DedupeContext>
      </SyncProvider>
    </EnvironmentContext>
  );
}
