// The bug: with `useOptimistic`, a refused change stays on screen until every overlapping Action
// has ended. Saving and restoring a snapshot is worse: it takes back other changes too.
// Here the screen is confirmed data plus pending changes, and each change leaves by itself.
//
//   const [pending, track] = usePendingChanges<Edit>();
//   const shown = pending.reduce(applyEdit, confirmed);
//   track(edit, async () => setConfirmed(await api.save(edit))).catch(showError);
//
// A refetch may already include a pending change, so a change says "set to 3", and not "add 1".
import { useCallback, useMemo, useState } from 'react';

/** `send` also stores the answer, so that the old value never shows in between. */
export type Track<Change> = (change: Change, send: () => Promise<void>) => Promise<void>;

/** Call it above everything that shows the changes. They stop showing when it unmounts. */
export function usePendingChanges<Change>(): [Change[], Track<Change>] {
  // Wrapped, so that two equal changes can be told apart.
  const [entries, setEntries] = useState<{ change: Change }[]>([]);

  const track = useCallback<Track<Change>>(async (change, send) => {
    const entry = { change };
    setEntries((all) => [...all, entry]);
    try {
      await send();
    } finally {
      // Scenario: status-rollback
      setEntries((all) => all.filter((each) => each !== entry));
    }
  }, []);

  return [useMemo(() => entries.map(({ change }) => change), [entries]), track];
}
