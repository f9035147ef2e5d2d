import { render } from '@testing-library/react';
import { createMemoryRouter } from 'react-router';
import { onTestFinished } from 'vitest';
import { openBrowserEnvironment } from '@/app/browser-environment';
import { DEFAULT_TIMINGS } from '@/client/timings';
import { DashboardRouter } from '@/dashboard/dashboard-router';
import { appRoutes } from '@/starter/app';

/** The whole app, at an address such as `/users?page=2`, with new state and short delays. */
export function renderApp(address, { searchDelay = 0 } = {}) {
  const timings = { ...DEFAULT_TIMINGS, searchDelay, retryDelays: [0, 0], defaultRetryDelay: 0 };
  const environment = openBrowserEnvironment(timings);
  onTestFinished(environment.connection.feed.close);

  const router = createMemoryRouter(appRoutes(environment), { initialEntries: [address] });
  return render(<DashboardRouter router={router} />);
}
