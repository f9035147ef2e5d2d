import { Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { NavLink, Outlet, useParams, type RouteObject } from 'react-router';
import type { Environment } from '@/implementations/environment';
import { Message } from '@/ui/controls/message';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import { NotFound } from '@/ui/shell/not-found';
import { hrefOf } from './addresses';
import { findImplementation, type Registration } from './implementations';
import { useImplementation } from './load-implementation';
import { PageShell, type DashboardShellProps } from './page-shell';
import { screenRoutes } from './routes';
import { ViewProviders } from './view-providers';

export interface DashboardProps {
  environment: Environment;
  /** Whose `beforeunload` it answers. */
  tab: EventTarget;
  /** By default, the address says which one runs. */
  implementation?: Registration;
  /** By default, one that fills the page. */
  shell?: ComponentType<DashboardShellProps>;
  onRestart?: () => void;
}

/** One running copy of the app, for a router of its own. */
export const dashboardRoutes = ({ onRestart, ...props }: DashboardProps): RouteObject[] => [
  {
    path: '/:implementation',
    element: (
      <ErrorBoundary onRestart={onRestart}>
        <Dashboard {...props} />
      </ErrorBoundary>
    ),
    children: screenRoutes,
  },
  // The static site's home page is only a change of the # away, and loads once it has changed.
  { path: '/', element: null },
];

function Dashboard({ environment, implementation, tab, shell }: DashboardProps): ReactNode {
  const { implementation: id } = useParams();
  const current = implementation ?? findImplementation(id);
  const [started, setStarted] = useState<Registration[]>([]);
  if (current && !started.includes(current)) setStarted([...started, current]);
  if (!current) return <NoSuchImplementation />;

  return (
    <ViewProviders tab={tab} searchDelay={environment.timings.searchDelay}>
      {started.map((each) => (
        <Suspense
          key={each.id}
          fallback={each === current && <Message title={`Loading ${each.name}…`} />}
        >
          <Running
            registration={each}
            environment={environment}
            shell={shell}
            isShown={each === current}
          />
        </Suspense>
      ))}
    </ViewProviders>
  );
}

interface RunningProps extends Pick<DashboardProps, 'environment' | 'shell'> {
  registration: Registration;
  isShown: boolean;
}

/** After a switch it stays mounted, so its pending writes still go out and can report a failure. */
function Running({
  registration,
  environment,
  shell: Shell = PageShell,
  isShown,
}: RunningProps): ReactNode {
  const implementation = useImplementation(registration);
  const { Provider, CartCount } = implementation;

  return (
    <Provider environment={environment}>
      {isShown && (
        <Shell
          feed={environment.connection.feed}
          current={registration}
          links={
            <>
              <NavLink to="users">Users</NavLink>
              <NavLink to="shop">
                Shop <CartCount />
              </NavLink>
              <NavLink to="catalogue">Catalogue</NavLink>
            </>
          }
        >
          <Outlet context={implementation} />
        </Shell>
      )}
    </Provider>
  );
}

function NoSuchImplementation(): ReactNode {
  return (
    <main>
      <NotFound
        wayBack={
          <a className="button" href={hrefOf('/')}>
            Go to State Lab
          </a>
        }
      />
    </main>
  );
}
