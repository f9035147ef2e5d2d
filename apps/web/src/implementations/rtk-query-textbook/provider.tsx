import { configureStore } from '@reduxjs/toolkit';
import { type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { Connection } from '@/client/connection';
import type { ProviderProps } from '@/implementations/environment';
import { useInstance } from '@/state/hooks/use-instance';
import { useChanges } from './changes/use-changes';
import { baseApi } from './requests/api';

const createStore = (connection: Connection) =>
  configureStore({
    reducer: { [baseApi.reducerPath]: baseApi.reducer },
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({ thunk: { extraArgument: connection } }).concat(baseApi.middleware),
    devTools: { name: 'RTK Query (textbook)' }, // Lab only
  });

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const store = useInstance(() => createStore(environment.connection));
  return (
    <StoreProvider store={store}>
      <Changes environment={environment}>{children}</Changes>
    </StoreProvider>
  );
}

function Changes({ environment, children }: ProviderProps): ReactNode {
  useChanges(environment.connection.feed);
  return children;
}
