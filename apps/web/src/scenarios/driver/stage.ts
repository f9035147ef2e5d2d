import type { ApiClient } from '@/client/api-client';
import { createEmitter } from '@/client/emitter';
import type { Timings } from '@/client/timings';
import { loadImplementation } from '@/dashboard/load-implementation';
import { openSandbox, type Sandbox } from '../sandbox/sandbox';
import { createChecks, type Checks } from './checks';
import { createNetworkControls, type NetworkControls } from './network-controls';
import { createPage, type Page } from './page';
import { createTab, type Tab, type TabControls, type TabOptions } from './tab';

const HOUR = 3_600_000;

/** Short where a scenario waits, and endless where a person stepping through would time out. */
export const SCENARIO_TIMINGS: Timings = {
  searchDelay: 20,
  retryDelays: [10, 20],
  // The later ones are long enough for everything else to come to rest in between.
  queueDelays: [10, 20, 200, 500],
  defaultRetryDelay: 10,
  requestTimeout: HOUR,
  staleAfter: HOUR,
  changeDelay: 30,
  reconnectDelays: [30],
  heartbeatTimeout: HOUR,
};

/** What a scenario may do. Nothing in it tells which implementation is running. */
export interface Driver
  extends
    TabControls,
    Pick<Checks, 'see' | 'seeOnScreen' | 'seeSent' | 'prefer' | 'keep' | 'record' | 'settle'>,
    Pick<Sandbox, 'cartId' | 'device' | 'restoreBackup'> {
  page: Page;
  network: NetworkControls;
  /** The same data, as a second client sees it. */
  server: ApiClient;
  /** Another tab, on the same device, cart and network. */
  openTab: (path: string) => Promise<Driver>;
}

export interface Stage {
  driver: Driver;
  sandbox: Sandbox;
  departures: Checks['departures'];
  onScreenChange: Checks['onScreenChange'];
  /** The first one. */
  tab: Tab;
  run: (step: { run: () => void | Promise<void> }) => Promise<void>;
  close: () => Promise<void>;
}

export interface StageOptions extends Pick<
  TabOptions,
  'implementation' | 'container' | 'onRender' | 'report'
> {
  timings?: Timings;
  /** How many of the latest requests the network lists. */
  maxRequests?: number;
}

/** Sets up one implementation on a fresh sandbox, ready for a scenario. */
export async function createStage({
  timings = SCENARIO_TIMINGS,
  maxRequests,
  ...options
}: StageOptions): Promise<Stage> {
  await loadImplementation(options.implementation);
  const sandbox = await openSandbox(timings, maxRequests);
  const { network, server, cartId, device, restoreBackup } = sandbox;
  const activity = createEmitter();
  network.subscribe(activity.emit);
  const checks = createChecks(options.container, {
    isBusy: () => network.requests().some(({ state }) => state === 'pending'),
    subscribe: activity.subscribe,
  });
  const tabs: Tab[] = [];

  async function addTab(more: Partial<TabOptions> = {}): Promise<Tab> {
    const tab = await createTab({
      ...options,
      sandbox,
      timings,
      number: tabs.length + 1,
      onActivity: activity.emit,
      ...more,
    });
    tabs.push(tab);
    return tab;
  }

  const driverOf = (tab: Tab): Driver => ({
    ...checks,
    ...tab,
    page: createPage(() => tab.element, checks),
    network: createNetworkControls(network, checks),
    server,
    cartId,
    device,
    restoreBackup,
    async openTab(path) {
      // An observer follows the first tab's state only.
      const next = await addTab({ report: undefined });
      next.open(path);
      return driverOf(next);
    },
  });

  const tab = await addTab();
  return {
    driver: driverOf(tab),
    sandbox,
    departures: checks.departures,
    onScreenChange: checks.onScreenChange,
    tab,
    async run(step) {
      await step.run();
      checks.verify();
    },
    async close() {
      checks.stop();
      for (const each of tabs) each.closeTab();
      await sandbox.close();
    },
  };
}
