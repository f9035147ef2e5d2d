import type { ReactNode } from 'react';
import { createBrowserRouter, createHashRouter } from 'react-router';

import { addressOf, IS_STATIC_SITE } from '@/dashboard/addresses';
import { dashboardRoutes } from '@/dashboard/dashboard';
import { DashboardRouter } from '@/dashboard/dashboard-router';
import { findImplementation } from '@/dashboard/implementations';
import { loadImplementation } from '@/dashboard/load-implementation';
import { openBrowserEnvironment } from './browser-environment';

/** One implementation on the user's own data, filling the window. */
export async function openDashboardPage(): Promise<ReactNode> {
  const environment = openBrowserEnvironment();
  const first = findImplementation(addressOf(location.href).pathname.split('/')[1]);
  if (first) await loadImplementation(first);

  // The browser would restore the place before a list has loaded, so the shell does it.
  history.scrollRestoration = 'manual';
  const routes = dashboardRoutes({
    environment,
    tab: window,
    onRestart: () => location.reload(),
  });
  const router = IS_STATIC_SITE ? createHashRouter(routes) : createBrowserRouter(routes);
  return <DashboardRouter router={router} />;
}
