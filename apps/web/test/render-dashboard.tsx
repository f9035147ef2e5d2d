import { render } from '@testing-library/react';
import { createMemoryHistory } from 'history';
import { onTestFinished } from 'vitest';
import { apiUrl, openConnection } from '@/client/connection';
import { browserTransport } from '@/client/transport';
import { Dashboard } from '@/dashboard/dashboard';
import { findImplementation } from '@/dashboard/implementations';
import { loadImplementation } from '@/dashboard/load-implementation';
import { SCENARIO_TIMINGS } from '@/scenarios/driver/stage';
import { createMemoryDevice } from '@/scenarios/sandbox/memory-device';
import { preloadScreens } from '@/ui/shell/on-demand';

/** The app as a page would have it, on plain `fetch`. It has no change feed to put it right. */
export async function renderDashboard(id, path, cartId = crypto.randomUUID()) {
  const implementation = findImplementation(id);
  await preloadScreens(await loadImplementation(implementation));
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

  render(
    <Dashboard
      implementation={implementation}
      environment={{ connection, timings }}
      history={createMemoryHistory({ initialEntries: [`/${id}${path}`] })}
      tab={window}
    />,
  );
}
