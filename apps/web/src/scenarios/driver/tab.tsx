import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createMemoryRouter, createPath, type DataRouter } from 'react-router';
import type { Connection } from '@/client/connection';
import { wait } from '@recipes/any/wait';
import { dashboardRoutes } from '@/dashboard/dashboard';
import { DashboardRouter } from '@/dashboard/dashboard-router';
import type { Registration } from '@/dashboard/implementations';
import type { Environment } from '@/implementations/environment';
import type { Sandbox } from '../sandbox/sandbox';
import { PaneShell } from './pane-shell';
import { OnRenderContext, type OnRender } from './render-count';

/** What a person can do to a browser tab. */
export interface TabControls {
  /** Starts the dashboard at an address such as `/users?page=2`, or goes there if it is running. */
  open: (path: string) => void;
  address: () => string;
  back: () => void;
  forward: () => void;
  /** Whether the browser would ask before a reload or a close. The next two do not ask. */
  wouldAsk: () => boolean;
  /** Only the address, the device's storage and requests already on their way survive it. */
  reload: () => Promise<void>;
  closeTab: () => void;
}

export interface Tab extends TabControls {
  element: HTMLElement;
  connection: () => Connection;
}

export interface TabOptions extends Omit<Environment, 'connection'> {
  implementation: Registration;
  sandbox: Sandbox;
  container: Element;
  /** Counts a stage's tabs from 1. */
  number: number;
  onActivity: () => void;
  onRender?: OnRender | undefined;
}

export async function createTab(options: TabOptions): Promise<Tab> {
  const { sandbox, container, number, onActivity, onRender, timings, report, implementation } =
    options;
  const basePath = `/${implementation.id}`;
  const element = document.createElement('div');
  element.dataset.tab = '';

  async function load() {
    const link = await sandbox.connect(number);
    link.connection.feed.onChange(onActivity);
    return { ...link, root: createRoot(element), events: new EventTarget() };
  }
  let page = await load();
  let router: DataRouter | undefined;
  let isClosed = false;
  container.append(element);
  const href = () => (router ? createPath(router.state.location) : basePath);

  function start(at: string): void {
    const environment = { connection: page.connection, timings, report };
    const routes = dashboardRoutes({
      implementation,
      environment,
      shell: PaneShell,
      tab: page.events,
    });
    router = createMemoryRouter(routes, { initialEntries: [at] });
    page.root.render(
      <StrictMode>
        <OnRenderContext value={onRender}>
          <DashboardRouter router={router} />
        </OnRenderContext>
      </StrictMode>,
    );
  }

  function unload(): void {
    page.root.unmount();
    page.dropRequests();
  }

  function closeTab(): void {
    isClosed = true;
    page.cut();
    unload();
    element.remove();
  }

  return {
    element,
    connection: () => page.connection,
    open: (path) => (router ? void router.navigate(basePath + path) : start(basePath + path)),
    address: () => href().slice(basePath.length),
    back: () => void router?.navigate(-1),
    forward: () => void router?.navigate(1),
    wouldAsk: () => !page.events.dispatchEvent(new Event('beforeunload', { cancelable: true })),
    async reload() {
      page.cut();
      // What the page has already heard is rendered, as it would be before a person could react.
      await wait(10);
      unload();
      page = await load();
      if (isClosed) closeTab();
      else start(href());
    },
    closeTab,
  };
}
