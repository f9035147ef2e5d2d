import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { ApiClient } from '@/client/api-client';
import { stopTogether } from '@/client/emitter';
import type { Timings } from '@/client/timings';
import { Dashboard, type DashboardProps } from '@/dashboard/dashboard';
import { loadImplementation } from '@/dashboard/load-implementation';
import { openSandbox, type Sandbox } from '@/dashboard/sandbox';
import type { Report } from '@/implementations/implementation';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import type { Step } from '../scenario';
import { createChecks, type Checks } from './checks';
import { createNetworkControls, type NetworkControls } from './network-controls';
import { createPage, type Page } from './page';

const HOUR = 3_600_000;

/** Short where a scenario waits, and endless where a person stepping through would time out. */
export const SCENARIO_TIMINGS: Timings = {
  searchDelay: 20,
  retryDelays: [10, 20],
  requestTimeout: HOUR,
  staleAfter: HOUR,
  changeDelay: 30,
  reconnectDelays: [30],
};

/** What a scenario may do. Nothing in it tells which implementation is running. */
export interface Driver extends Pick<Checks, 'see' | 'keep' | 'record' | 'settle'> {
  /** Starts the dashboard at an address such as `/users?page=2`, or goes there if it is running. */
  open: (path: string) => void;
  address: () => string;
  back: () => void;
  forward: () => void;
  page: Page;
  network: NetworkControls;
  /** The same data, as a second client sees it. */
  server: ApiClient;
  cartId: string;
}

export interface Stage {
  driver: Driver;
  sandbox: Sandbox;
  run: (step: Step) => Promise<void>;
  close: () => Promise<void>;
}

interface StageOptions extends Pick<DashboardProps, 'implementation' | 'onRender'> {
  container: Element;
  timings?: Timings;
  report?: Report;
}

/** Sets up one implementation on a fresh sandbox, ready for a scenario. */
export async function createStage({
  container,
  timings = SCENARIO_TIMINGS,
  report,
  ...props
}: StageOptions): Promise<Stage> {
  const basePath = `/${props.implementation.id}`;
  await loadImplementation(props.implementation);
  const sandbox = await openSandbox(basePath, { timings, report });
  const { history, network, environment, server } = sandbox;
  const root = createRoot(container);
  const checks = createChecks(container, {
    isBusy: () => network.log.entries().some(({ state }) => state === 'pending'),
    subscribe: (onActivity) =>
      stopTogether([
        network.log.subscribe(onActivity),
        environment.connection.feed.onChange(onActivity),
      ]),
  });
  let isOpen = false;

  function open(path: string): void {
    history[isOpen ? 'push' : 'replace'](basePath + path);
    if (isOpen) return;
    isOpen = true;
    root.render(
      <StrictMode>
        <ErrorBoundary>
          <Dashboard {...props} embedded environment={environment} history={history} />
        </ErrorBoundary>
      </StrictMode>,
    );
  }

  return {
    driver: {
      ...checks,
      open,
      address: () => history.location.pathname.slice(basePath.length) + history.location.search,
      back: () => history.back(),
      forward: () => history.forward(),
      page: createPage(() => container, checks),
      network: createNetworkControls(network, checks),
      server,
      cartId: environment.connection.cartId,
    },
    sandbox,
    async run(step) {
      await step.run();
      checks.verify();
    },
    async close() {
      checks.stop();
      root.unmount();
      await sandbox.close();
    },
  };
}
