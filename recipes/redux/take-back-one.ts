// The bug: an optimistic change is written into the data, so a refetch wipes it, and putting the
// old value back after a failure takes back later changes too.
// Here the screen is confirmed data plus pending changes, and each change leaves by itself.
//
//   const todos = createOptimistic({ initial: [], read: fetchTodos, write: saveTodo, apply });
//   const store = configureStore({ reducer: { todos: todos.reducer } });
//   const shown = todos.selectShown(store.getState().todos);
import { createSelector, type AsyncThunk, type Reducer } from '@reduxjs/toolkit';
import {
  applyPending,
  hasFailed,
  withoutRequest,
  type Apply,
  type Optimistic,
} from '../any/take-back-one';

export type { Optimistic };

type Actions<Result, Arg> = Pick<
  AsyncThunk<Result, Arg, object>,
  'pending' | 'fulfilled' | 'settled'
>;

export function createOptimistic<Data, Query, Change, Result>({
  initial,
  read,
  write,
  apply,
}: {
  initial: NoInfer<Data>;
  read: Actions<Data, Query>;
  write: Actions<Result, Change>;
  apply: Apply<Data, Change>;
}) {
  type State = Optimistic<Data, Change>;

  const reducer: Reducer<State> = (state = { confirmed: initial, pending: [] }, action) => {
    const { confirmed, pending } = state;
    if (read.fulfilled.match(action)) return { confirmed: action.payload, pending };
    if (write.pending.match(action)) {
      const { requestId, arg: change } = action.meta;
      return { confirmed, pending: [...pending, { requestId, change }] };
    }
    if (!write.settled(action)) return state;
    const { requestId, arg } = action.meta;
    return {
      confirmed: hasFailed(action) ? confirmed : apply(confirmed, arg),
      pending: withoutRequest(pending, requestId),
    };
  };

  const selectShown = createSelector(
    [(state: State) => state.confirmed, (state: State) => state.pending],
    (confirmed, pending) => applyPending<Data, Change>(confirmed, pending, apply),
  );

  return { reducer, selectShown };
}
