import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { ReactQueryDevtools } from '@tanstack/react-query-devtools';
import { useEffect, useState, type ReactNode } from 'react';
import { toFailure } from '@/client/failure';
import { EnvironmentContext, type ProviderProps } from '@/implementations/environment';
import { followChanges } from './changes/follow-changes';

/** By default even a 404 is tried three more times, though a refusal would only come again. */
function retry(failureCount: number, error: Error): boolean {
  const { status } = toFailure(error);
  return failureCount < 3 && (status === 0 || status === 429 || status >= 500);
}

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const { feed } = environment.connection;
  const retryDelay = environment.timings.defaultRetryDelay;
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry, retryDelay } } }),
  );

  useEffect(() => followChanges(client, environment.connection), [client, environment]);

  // Query asks the browser whether it is online, and the connection may be on a simulated network.
  useEffect(() => {
    const follow = () => onlineManager.setOnline(feed.status() !== 'offline');
    const stop = feed.onStatus(follow);
    follow();
    return () => {
      stop();
      onlineManager.setOnline(navigator.onLine);
    };
  }, [feed]);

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
