import type { History } from 'history';
import { Suspense, useMemo, useState, type ReactNode } from 'react';
import type { Environment } from '@/implementations/implementation';
import { HistoryContext } from '@/state/hooks/use-history';
import { LeaveGuardContext } from '@/state/hooks/use-leave-guard';
import { NoticesProvider } from '@/state/hooks/use-notices';
import { createLeaveGuard } from '@/state/leave-guard';
import { Message } from '@/ui/controls/message';
import { ViewContext, type ViewSettings } from '@/ui/view-context';
import type { Registration } from './implementations';
import { useImplementation } from './load-implementation';
import { Screens } from './screens';

export interface DashboardProps extends Pick<ViewSettings, 'embedded' | 'onRender'> {
  implementation: Registration;
  environment: Environment;
  history: History;
  /** Whose `beforeunload` it answers. */
  tab: EventTarget;
}

/** One running copy of the app, with a history of its own. */
export function Dashboard({
  implementation,
  environment,
  history,
  tab,
  embedded,
  onRender,
}: DashboardProps): ReactNode {
  const { searchDelay } = environment.timings;
  const settings = useMemo(
    () => ({ embedded, searchDelay, onRender }),
    [embedded, searchDelay, onRender],
  );
  const leaveGuard = useMemo(() => createLeaveGuard(history, tab), [history, tab]);
  const [used, setUsed] = useState([implementation]);
  if (!used.includes(implementation)) setUsed([...used, implementation]);

  return (
    <ViewContext value={settings}>
      <HistoryContext value={history}>
        <LeaveGuardContext value={leaveGuard}>
          <NoticesProvider>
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
          </NoticesProvider>
        </LeaveGuardContext>
      </HistoryContext>
    </ViewContext>
  );
}

/** After a switch it stays mounted, so its pending writes still go out and can report a failure. */
function Running({
  isShown,
  ...props
}: Pick<DashboardProps, 'implementation' | 'environment'> & { isShown: boolean }): ReactNode {
  const { Provider } = useImplementation(props.implementation);
  return <Provider environment={props.environment}>{isShown && <Screens {...props} />}</Provider>;
}
