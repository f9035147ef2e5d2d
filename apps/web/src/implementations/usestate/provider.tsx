import type { ReactNode } from 'react';
import { EnvironmentContext, type ProviderProps } from '@/implementations/environment';
import { CartProvider } from './cart/cart-provider';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  return (
    <EnvironmentContext value={environment}>
      <CartProvider>{children}</CartProvider>
    </EnvironmentContext>
  );
}
