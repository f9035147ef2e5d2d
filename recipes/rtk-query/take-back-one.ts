// The bug: an optimistic patch is written into the cache, so a refetch wipes it, and overlapping
// `undo()` calls end on a value that the server never had.
// Here the cache holds only confirmed data, and the screen adds the pending changes to it.
//
//   const edits = createPendingChanges<Edit>('edits'); // mount `edits.reducer` at `edits`
//
//   async onQueryStarted(edit, lifecycle) {
//     await edits.track(edit, lifecycle, () => {
//       lifecycle.dispatch(api.util.updateQueryData('todos', undefined, (all) => apply(all, edit)));
//     });
//   }
//
//   const pending = useAppSelector((state) => state.edits);
//   const shown = data && pending.reduce((all, { change }) => apply(all, change), data);
//
// A refetch may already include a pending change, so a change says "set to 3", and not "add 1".
import { createAction, type Dispatch, type Reducer } from '@reduxjs/toolkit';

export interface Pending<Change> {
  requestId: string;
  change: Change;
}

export function createPendingChanges<Change>(name: string) {
  const started = createAction<Pending<Change>>(`${name}/started`);
  const settled = createAction<string>(`${name}/settled`);

  const reducer: Reducer<Pending<Change>[]> = (pending = [], action) => {
    if (started.match(action)) return [...pending, action.payload];
    if (!settled.match(action)) return pending;
    // Scenario: status-rollback
    return pending.filter(({ requestId }) => requestId !== action.payload);
  };

  /** `confirm` puts an accepted change in the cache before it stops being pending: no flicker. */
  async function track<Result>(
    change: Change,
    lifecycle: { dispatch: Dispatch; requestId: string; queryFulfilled: Promise<{ data: Result }> },
    confirm: (result: Result) => void,
  ): Promise<void> {
    const { dispatch, requestId, queryFulfilled } = lifecycle;
    dispatch(started({ requestId, change }));
    // A failure has nothing to undo, and the mutation's own result reports it.
    const answer = await queryFulfilled.catch(() => undefined);
    try {
      if (answer) confirm(answer.data);
    } finally {
      dispatch(settled(requestId));
    }
  }

  return { reducer, track };
}
