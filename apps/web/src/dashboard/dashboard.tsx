import { Suspense, useState, type ReactNode } from 'react';
import { Outlet, useParams, type RouteObject } from 'react-router';
import type { Environment } from '@/implementations/implementation';
import { hrefOf } from '@/ui/addresses';
import { Message } from '@/ui/controls/message';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import { NotFound } from '@/ui/shell/not-found';
import { Shell } from '@/ui/shell/shell';
import type { ViewSettings } from '@/ui/view-context';
import { findImplementation, type Registration } from './implementations';
import { useImplementation } from './load-implementation';
import { screenRoutes } from './routes';
import { SourceLink } from './source-link';
import { Switcher } from './switcher';
import { ViewProviders } from './view-providers';

export interface DashboardProps extends Pick<ViewSettings, 'embedded' | 'onRender'> {
  environment: Environment;
  /** Whose `beforeunload` it answers. */
  tab: EventTarget;
  /** By default, the address says which one runs. */
  implementation?: Registration;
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

function Dashboard({ environment, implementation, ...views }: DashboardProps): ReactNode {
  const { implementation: id } = useParams();
  const current = implementation ?? findImplementation(id);
  const [started, setStarted] = useState<Registration[]>([]);
  if (current && !started.includes(current)) setStarted([...started, current]);
  if (!current) return <NoSuchImplementation />;

  return (
    <ViewProviders {...views} searchDelay={environment.timings.searchDelay}>
      {started.map((each) => (
        <Suspense
          key={each.id}
          fallback={each === current && <Message title={`Loading ${each.name}…`} />}
        >
          <Running registration={each} environment={environment} isShown={each === current} />
        </Suspense>
      ))}
    </ViewProviders>
  );
}

const TEXTBOOK_WARNING =
  'This is a textbook version. It has the bugs that its library leaves to you.';

interface RunningProps {
  registration: Registration;
  environment: Environment;
  isShown: boolean;
}

/** After a switch it stays mounted, so its pending writes still go out and can report a failure. */
function Running({ registration, environment, isShown }: RunningProps): ReactNode {
  const implementation = useImplementation(registration);
  const { Provider, CartCount } = implementation;

  return (
    <Provider environment={environment}>
      {isShown && (
        <Shell
          feed={environment.connection.feed}
          colour={registration.colour}
          warning={registration.textbookOf && TEXTBOOK_WARNING}
          cartCount={<CartCount />}
          tools={
            <>
              <SourceLink current={registration} />
              <Switcher current={registration} />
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
