// The bug: a change is announced during the first fetch. The thunk's `condition` skips the refetch
// because one is under way, and that one's older answer stays on screen.
// Here the change is remembered, and the data is read again as soon as that fetch has ended.
//
//   configureStore({
//     reducer,
//     middleware: (getDefault) => getDefault().concat(refetchOnChange(todosChanged, fetchTodos)),
//   });
import type { AsyncThunk, Middleware } from '@reduxjs/toolkit';

type Read<Data> = Pick<AsyncThunk<Data, void, object>, 'pending' | 'settled'> & (() => unknown);

/** The thunk's `condition` may skip a fetch while one is under way, but not once it has ended. */
export function refetchOnChange<Data>(
  changed: { match: (action: unknown) => boolean },
  read: Read<Data>,
): Middleware {
  return ({ dispatch }) => {
    const underWay = new Set<string>();
    let isStale = false;

    return (next) => (action) => {
      const result = next(action);
      if (changed.match(action)) isStale = true;
      else if (read.pending.match(action)) underWay.add(action.meta.requestId);
      else if (read.settled(action)) underWay.delete(action.meta.requestId);

      if (isStale && underWay.size === 0) {
        isStale = false;
        // Naming the store's own dispatch type here would make the store's type circular.
        (dispatch as (thunk: unknown) => void)(read());
      }
      return result;
    };
  };
}
