import { use, useCallback, useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { useBlocker, type BlockerFunction } from 'react-router';
import { LeaveGuardContext } from '@/state/hooks/use-leave-guard';
import type { LeaveGuard } from '@/state/leave-guard';
import { moveFocus } from '../controls/focus';
import { HeaderAlert } from './header-alert';

/** Takes the focus, and gives it back to the link that was pressed. */
function borrowFocus(button: HTMLElement | null): () => void {
  const before = document.activeElement;
  moveFocus(button);
  return () => {
    if (before instanceof HTMLElement && button === document.activeElement) {
      moveFocus(before, { preventScroll: true });
    }
  };
}

/** A router takes one blocker, so this one asks for every form. */
export function LeavePrompt(): ReactNode {
  const guard = use(LeaveGuardContext);
  return guard && <Prompt guard={guard} />;
}

function Prompt({ guard }: { guard: LeaveGuard }): ReactNode {
  const risk = useSyncExternalStore(guard.subscribe, guard.screenRisk);
  const blocker = useBlocker(
    useCallback<BlockerFunction>(
      ({ currentLocation, nextLocation }) =>
        // A list's query changes the address, but its screen and drafts stay. Scenario: draft-left
        nextLocation.pathname !== currentLocation.pathname && guard.screenRisk() !== undefined,
      [guard],
    ),
  );

  // Once the draft is saved or undone, there is nothing left to ask.
  useEffect(() => {
    if (!risk) blocker.reset?.();
  }, [risk, blocker]);

  if (blocker.state !== 'blocked' || !risk) return null;
  const { proceed: leave, reset: stay } = blocker;
  const isSaving = risk === 'saving';
  const question = isSaving
    ? 'Your changes are still being saved. If you leave and that fails, they are lost.'
    : 'You have unsaved changes. Leave without saving them?';

  return (
    <HeaderAlert text={question}>
      <button
        ref={borrowFocus}
        type="button"
        onClick={stay}
        onKeyDown={({ key }) => key === 'Escape' && stay()}
      >
        Keep editing
      </button>
      <button type="button" className="danger" onClick={leave}>
        {isSaving ? 'Leave anyway' : 'Discard changes'}
      </button>
    </HeaderAlert>
  );
}
