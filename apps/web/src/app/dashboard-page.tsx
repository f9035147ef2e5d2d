import type { ReactNode } from 'react';
import { createBrowserRouter, createHashRouter } from 'react-router';
import { apiUrl, openConnection } from '@/client/connection';
import { DEFAULT_TIMINGS } from '@/client/timings';
import { browserTransport } from '@/client/transport';
import { dashboardRoutes } from '@/dashboard/dashboard';
import { DashboardRouter } from '@/dashboard/dashboard-router';
import { findImplementation } from '@/dashboard/implementations';
import { loadImplementation } from '@/dashboard/load-implementation';
import { addressOf, IS_STATIC_SITE } from '@/ui/addresses';
import { browserDevice } from './browser-device';
import { loadCartId } from './cart-id';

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
  const first = findImplementation(addressOf(location.href).pathname.split('/')[1]);
  if (first) await loadImplementation(first);

  // The browser would restore the place before a list has loaded, so the shell does it.
  history.scrollRestoration = 'manual';
  const routes = dashboardRoutes({
    environment: { connection, timings },
    tab: window,
    embedded: false,
    onRestart: () => location.reload(),
  });
  const router = IS_STATIC_SITE ? createHashRouter(routes) : createBrowserRouter(routes);
  return <DashboardRouter router={router} />;
}
