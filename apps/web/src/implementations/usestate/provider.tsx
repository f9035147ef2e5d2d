import type { ReactNode } from 'react';
import { EnvironmentContext } from '@/implementations/environment';
import type { ProviderProps } from '@/implementations/implementation';
import { CartProvider } from './cart/cart-provider';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  return (
    <EnvironmentContext value={environment}>
      <CartProvider>{children}</CartProvider>
    </EnvironmentContext>
  );
}
