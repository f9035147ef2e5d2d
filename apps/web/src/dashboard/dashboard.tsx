import { Suspense, useMemo, useState, type ReactNode } from 'react';
import { Outlet, useParams, type RouteObject } from 'react-router';
import type { Environment } from '@/implementations/implementation';
import { LeaveGuardContext } from '@/state/hooks/use-leave-guard';
import { NoticesProvider } from '@/state/hooks/use-notices';
import { createLeaveGuard } from '@/state/leave-guard';
import { hrefOf } from '@/ui/addresses';
import { Message } from '@/ui/controls/message';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import { NotFound } from '@/ui/shell/not-found';
import { Shell } from '@/ui/shell/shell';
import { ViewContext, type ViewSettings } from '@/ui/view-context';
import { findImplementation, type Registration } from './implementations';
import { useImplementation } from './load-implementation';
import { screenRoutes } from './routes';
import { Switcher } from './switcher';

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
];

function Dashboard({ environment, tab, embedded, onRender, ...props }: DashboardProps): ReactNode {
  const { implementation: id } = useParams();
  const current = props.implementation ?? findImplementation(id);
  const { searchDelay } = environment.timings;
  const settings = useMemo(
    () => ({ embedded, searchDelay, onRender }),
    [embedded, searchDelay, onRender],
  );
  const [leaveGuard] = useState(() => createLeaveGuard(tab));
  const [started, setStarted] = useState<Registration[]>([]);
  if (current && !started.includes(current)) setStarted([...started, current]);
  if (!current) return <NoSuchImplementation />;

  return (
    <ViewContext value={settings}>
      <LeaveGuardContext value={leaveGuard}>
        <NoticesProvider>
          {started.map((each) => (
            <Suspense
              key={each.id}
              fallback={each === current && <Message title={`Loading ${each.name}…`} />}
            >
              <Running registration={each} environment={environment} isShown={each === current} />
            </Suspense>
          ))}
        </NoticesProvider>
      </LeaveGuardContext>
    </ViewContext>
  );
}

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
          isTextbook={registration.textbookOf !== undefined}
          cartCount={<CartCount />}
          switcher={<Switcher current={registration} />}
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
