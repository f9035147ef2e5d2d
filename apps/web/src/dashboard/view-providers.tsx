import { useState, type ReactNode } from 'react';
import { LeaveGuardContext } from '@/state/hooks/use-leave-guard';
import { NoticesProvider } from '@/state/hooks/use-notices';
import { createLeaveGuard } from '@/state/leave-guard';
import { SearchDelayContext } from '@/ui/controls/search-box';

interface ViewProvidersProps {
  /** Whose `beforeunload` it answers. */
  tab: EventTarget;
  searchDelay: number;
  children: ReactNode;
}

/** What the views need above the state's own provider. */
export function ViewProviders({ tab, searchDelay, children }: ViewProvidersProps): ReactNode {
  const [leaveGuard] = useState(() => createLeaveGuard(tab));
  return (
    <SearchDelayContext value={searchDelay}>
      <LeaveGuardContext value={leaveGuard}>
        <NoticesProvider>{children}</NoticesProvider>
      </LeaveGuardContext>
    </SearchDelayContext>
  );
}
