// The bug: with `useOptimistic`, a refused change stays on screen until every overlapping Action
// has ended. Saving and restoring a snapshot is worse: it takes back other changes too.
// Here the screen is confirmed data plus pending changes, and each change leaves by itself.
//
//   const { shown, change, setConfirmed } = usePendingChanges<Todo[], Edit>([], applyEdit);
//   change(edit, api.save).catch(showError);
import { useMemo, useState } from 'react';
import { applyPending, throwIfFailed, type Apply } from '../any/take-back-one';

/** Give each refetch's answer to `setConfirmed`. Pending changes stop showing when it unmounts. */
export function usePendingChanges<Data, Change>(initial: Data, apply: Apply<Data, Change>) {
  const [confirmed, setConfirmed] = useState(initial);
  const [pending, setPending] = useState<{ change: Change }[]>([]);
  const shown = useMemo(() => applyPending(confirmed, pending, apply), [apply, confirmed, pending]);

  async function change(change: Change, send: (change: Change) => Promise<unknown>): Promise<void> {
    // Wrapped, so that two equal changes can be told apart.
    const entry = { change };
    setPending((entries) => [...entries, entry]);
    try {
      throwIfFailed(await send(change));
      setConfirmed((data) => apply(data, change));
    } finally {
      setPending((entries) => entries.filter((each) => each !== entry));
    }
  }

  return { shown, change, setConfirmed };
}
