import type { ReactNode } from 'react';
import { Outlet, type RouteObject } from 'react-router';
import { screenRoutes } from '@/dashboard/routes';
import { ViewProviders } from '@/dashboard/view-providers';
import type { Environment, Implementation } from '@/implementations/implementation';
import * as implementation from '@/implementations/redux-textbook';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import { Shell } from '@/ui/shell/shell';

const { Provider, CartCount }: Implementation = implementation;

export const appRoutes = (environment: Environment): RouteObject[] => [
  { path: '/', element: <App environment={environment} />, children: screenRoutes },
];

function App({ environment }: { environment: Environment }): ReactNode {
  return (
    <ErrorBoundary onRestart={() => location.reload()}>
      <ViewProviders tab={window} embedded={false} searchDelay={environment.timings.searchDelay}>
        <Provider environment={environment}>
          <Shell feed={environment.connection.feed} cartCount={<CartCount />}>
            <Outlet context={implementation} />
          </Shell>
        </Provider>
      </ViewProviders>
    </ErrorBoundary>
  );
}
