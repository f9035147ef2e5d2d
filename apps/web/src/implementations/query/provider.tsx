import { QueryClientProvider } from '@tanstack/react-query';
import { ReactQueryDevtools } from '@tanstack/react-query-devtools';
import { useEffect, useState, type ReactNode } from 'react';
import { EnvironmentContext, type ProviderProps } from '@/implementations/environment';
import { useCartAnswers } from '@/sync/shop/cart-guards';
import { withGuards } from '@/sync/with-guards';
import { cartQuery } from './cart/cart-queries';
import { followChanges } from './changes/follow-changes';
import { createQueryClient } from './query-client';
import { useInspector } from './use-inspector'; // Lab only

export const Provider = withGuards(StateProvider);

function StateProvider({ environment, children }: ProviderProps): ReactNode {
  const { connection, timings } = environment;
  const [client] = useState(() => createQueryClient(timings));

  useEffect(() => followChanges(client, environment.connection), [client, environment]);
  useInspector(client, environment.report); // Lab only
  useCartAnswers((cart) => client.setQueryData(cartQuery(connection).queryKey, cart));

  return (
    <EnvironmentContext value={environment}>
      <QueryClientProvider client={client}>
        {children}
        {/* The package renders nothing outside development. */}
        <ReactQueryDevtools buttonPosition="bottom-left" />
      </QueryClientProvider>
    </EnvironmentContext>
  );
}
