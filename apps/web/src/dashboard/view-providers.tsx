import { useMemo, useState, type ReactNode } from 'react';
import { LeaveGuardContext } from '@/state/hooks/use-leave-guard';
import { NoticesProvider } from '@/state/hooks/use-notices';
import { createLeaveGuard } from '@/state/leave-guard';
import { ViewContext, type ViewSettings } from '@/ui/view-context';

interface ViewProvidersProps extends ViewSettings {
  /** Whose `beforeunload` it answers. */
  tab: EventTarget;
  children: ReactNode;
}

/**
 * What the views need above the state's own provider: their settings, the guard that asks before a
 * draft is dropped, and the list of failure notices.
 */
export function ViewProviders({
  tab,
  embedded,
  searchDelay,
  onRender,
  children,
}: ViewProvidersProps): ReactNode {
  const settings = useMemo(
    () => ({ embedded, searchDelay, onRender }),
    [embedded, searchDelay, onRender],
  );
  const [leaveGuard] = useState(() => createLeaveGuard(tab));

  return (
    <ViewContext value={settings}>
      <LeaveGuardContext value={leaveGuard}>
        <NoticesProvider>{children}</NoticesProvider>
      </LeaveGuardContext>
    </ViewContext>
  );
}
