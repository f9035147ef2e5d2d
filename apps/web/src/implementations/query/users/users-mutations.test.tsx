import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { renderHook, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { EnvironmentContext } from '@/implementations/environment';
import { NoticesProvider } from '@/state/hooks/use-notices';
import { useRemoveUser } from './users-mutations';

test.each([
  ['succeeded', () => Promise.resolve()],
  ['failed', () => Promise.reject(new Error('Down'))],
])('the cache lets go of a row’s write that has %s', async (_, api) => {
  const client = new QueryClient({ defaultOptions: { mutations: { gcTime: 0 } } });
  const wrapper = ({ children }) => (
    <EnvironmentContext value={{ connection: { api } }}>
      <QueryClientProvider client={client}>
        <NoticesProvider>{children}</NoticesProvider>
      </QueryClientProvider>
    </EnvironmentContext>
  );
  const { result } = renderHook(() => useRemoveUser({ id: 1, name: 'Ada' }), { wrapper });

  result.current();
  expect(client.getMutationCache().getAll()).toHaveLength(1);
  await waitFor(() => expect(client.getMutationCache().getAll()).toEqual([]));
});
