// The bug: two quick writes travel side by side, and the server may apply the older one last.
// Here the writes in one queue go out one at a time, even from different thunks. Each `pending`
// action still comes at once, and a failure does not hold up the writes behind it.
//
//   const saveTodo = createOrderedThunk('todos/save', (todo: Todo) => `todo/${todo.id}`, api.save);
//   configureStore({
//     reducer,
//     middleware: (getDefault) => getDefault({ thunk: { extraArgument: { lanes: new Map() } } }),
//   });
import { createAsyncThunk } from '@reduxjs/toolkit';
import { createQueues } from '../any/ordered-writes';

/** The last write in each queue. Promises do not belong in state, so the thunks' extra holds them. */
export type Lanes = Map<string, Promise<unknown>>;

export function createOrderedThunk<Arg, Result>(
  type: string,
  queueOf: (arg: Arg) => string,
  send: (arg: Arg) => Promise<Result>,
) {
  return createAsyncThunk<Result, Arg, { extra: { lanes: Lanes } }>(
    type,
    (arg, { extra, signal }) => {
      const enqueue = createQueues(extra.lanes);
      return enqueue(queueOf(arg), () => {
        signal.throwIfAborted();
        return send(arg);
      });
    },
  );
}
