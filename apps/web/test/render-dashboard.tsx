import { render } from '@testing-library/react';
import { createMemoryRouter } from 'react-router';
import { onTestFinished } from 'vitest';
import { apiUrl, openConnection } from '@/client/connection';
import { browserTransport } from '@/client/transport';
import { dashboardRoutes } from '@/dashboard/dashboard';
import { DashboardRouter } from '@/dashboard/dashboard-router';
import { getImplementation } from '@/dashboard/implementations';
import { loadImplementation } from '@/dashboard/load-implementation';
import { SCENARIO_TIMINGS } from '@/scenarios/driver/stage';
import { createMemoryDevice } from '@/scenarios/sandbox/memory-device';

/** The app as a page would have it, on plain `fetch`. It has no change feed to put it right. */
export async function renderDashboard(id, path, cartId = crypto.randomUUID()) {
  await loadImplementation(getImplementation(id));
  const timings = { ...SCENARIO_TIMINGS, searchDelay: 0 };
  const transport = { ...browserTransport, openFeed: () => () => {} };
  const connection = openConnection({
    baseUrl: apiUrl(),
    transport,
    timings,
    device: createMemoryDevice(),
    cartId,
  });
  onTestFinished(connection.feed.close);

  const routes = dashboardRoutes({ environment: { connection, timings }, tab: window });
  const router = createMemoryRouter(routes, { initialEntries: [`/${id}${path}`] });
  render(<DashboardRouter router={router} />);
}
