import type { History } from 'history';
import { Suspense, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Router } from 'react-router';
import type { Environment } from '@/implementations/implementation';
import { HistoryContext } from '@/state/hooks/use-history';
import { NoticesProvider } from '@/state/hooks/use-notices';
import { Message } from '@/ui/controls/message';
import { ViewContext, type ViewSettings } from '@/ui/view-context';
import type { Registration } from './implementations';
import { useImplementation } from './load-implementation';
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
  const [used, setUsed] = useState([implementation]);
  if (!used.includes(implementation)) setUsed([...used, implementation]);

  return (
    <ViewContext value={settings}>
      <HistoryContext value={history}>
        <Router location={location} navigator={history}>
          {used.map((each) => (
            <Suspense
              key={each.id}
              fallback={each === implementation && <Message title={`Loading ${each.name}…`} />}
            >
              <Running
                implementation={each}
                environment={environment}
                isShown={each === implementation}
              />
            </Suspense>
          ))}
        </Router>
      </HistoryContext>
    </ViewContext>
  );
}

/** After a switch it stays mounted, so its pending writes still go out and can report a failure. */
function Running({
  isShown,
  ...props
}: Pick<DashboardProps, 'implementation' | 'environment'> & { isShown: boolean }): ReactNode {
  const { Provider, Notices } = useImplementation(props.implementation);
  return (
    <NoticesProvider>
      <Provider environment={props.environment}>
        {isShown ? <Screens {...props} /> : <Notices />}
      </Provider>
    </NoticesProvider>
  );
}

export function useLocationOf(history: History): History['location'] {
  return useSyncExternalStore(history.listen, () => history.location);
}
