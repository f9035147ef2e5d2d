import type { History } from 'history';
import { Suspense, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { Router } from 'react-router';
import type { Environment } from '@/implementations/implementation';
import { HistoryContext } from '@/state/hooks/use-history';
import { Message } from '@/ui/controls/message';
import { ViewContext, type ViewSettings } from '@/ui/view-context';
import type { Registration } from './implementations';
import { Screens } from './screens';

export interface DashboardProps extends Pick<ViewSettings, 'embedded' | 'onRender'> {
  implementation: Registration;
  environment: Environment;
  history: History;
}

/** One running copy of the app, with a router of its own. */
export function Dashboard({
  implementation,
  environment,
  history,
  embedded,
  onRender,
}: DashboardProps): ReactNode {
  const location = useLocationOf(history);
  const { searchDelay } = environment.timings;
  const settings = useMemo(
    () => ({ embedded, searchDelay, onRender }),
    [embedded, searchDelay, onRender],
  );

  return (
    <ViewContext value={settings}>
      <HistoryContext value={history}>
        <Router location={location} navigator={history}>
          <Suspense fallback={<Message title={`Loading ${implementation.name}…`} />}>
            <Screens
              key={implementation.id}
              implementation={implementation}
              environment={environment}
            />
          </Suspense>
        </Router>
      </HistoryContext>
    </ViewContext>
  );
}

export function useLocationOf(history: History): History['location'] {
  return useSyncExternalStore(history.listen, () => history.location);
}
