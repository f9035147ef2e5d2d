import { QueryClientProvider } from '@tanstack/react-query';
import { ReactQueryDevtools } from '@tanstack/react-query-devtools';
import { useEffect, useState, type ReactNode } from 'react';
import { onReconnect } from '@/client/connection';
import { EnvironmentContext } from '@/implementations/environment';
import type { ProviderProps } from '@/implementations/implementation';
import { NoticesProvider } from '@/state/hooks/use-notices';
import { createQueryClient } from './query-client';
import { invalidate } from './requests/invalidate';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const { connection, timings } = environment;
  const [client] = useState(() => createQueryClient(timings));

  useEffect(() => onReconnect(connection, () => void invalidate(client, [])), [connection, client]);

  return (
    <EnvironmentContext value={environment}>
      <QueryClientProvider client={client}>
        <NoticesProvider>{children}</NoticesProvider>
        {/* The package renders nothing outside development. */}
        <ReactQueryDevtools buttonPosition="bottom-left" />
      </QueryClientProvider>
    </EnvironmentContext>
  );
}
