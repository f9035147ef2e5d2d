import { createBrowserHistory, createHashHistory, type History } from 'history';
import { useSyncExternalStore, type ReactNode } from 'react';
import { apiUrl, openConnection } from '@/client/connection';
import { forgetFailedChanges } from '@/client/kept-changes';
import { DEFAULT_TIMINGS } from '@/client/timings';
import { browserTransport } from '@/client/transport';
import { Dashboard } from '@/dashboard/dashboard';
import { findImplementation, type Registration } from '@/dashboard/implementations';
import { loadImplementation } from '@/dashboard/load-implementation';
import type { Environment } from '@/implementations/implementation';
import { hrefOf, IS_STATIC_SITE } from '@/ui/addresses';
import { NotFound } from '@/ui/shell/not-found';
import { browserDevice } from './browser-device';
import { loadCartId } from './cart-id';
import { windowWithLateAddress } from './late-address';

const implementationAt = (pathname: string): Registration | undefined =>
  findImplementation(pathname.split('/')[1]);

/** One implementation on the user's own data, filling the window. */
export async function openDashboardPage(): Promise<ReactNode> {
  const timings = DEFAULT_TIMINGS;
  const cartId = loadCartId();
  const connection = openConnection({
    baseUrl: apiUrl(),
    transport: browserTransport,
    timings,
    device: browserDevice(cartId),
    cartId,
  });
  forgetFailedChanges(connection);
  const history = IS_STATIC_SITE
    ? createHashHistory()
    : createBrowserHistory({ window: windowWithLateAddress() });
  const first = implementationAt(history.location.pathname);
  if (first) await loadImplementation(first);
  return <DashboardPage environment={{ connection, timings }} history={history} />;
}

function DashboardPage(props: { environment: Environment; history: History }): ReactNode {
  const { history } = props;
  const implementation = useSyncExternalStore(history.listen, () =>
    implementationAt(history.location.pathname),
  );
  if (implementation) {
    return <Dashboard {...props} implementation={implementation} embedded={false} tab={window} />;
  }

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
