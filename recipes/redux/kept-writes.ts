// The bug: a change that is on screen but not yet delivered is lost with a reload or an outage.
// Here it is stored first, and retried in order until the API accepts or refuses it.
//
//   const kept = createKeptWrites({ storage, prefix: 'cart.', isChange, send, onExpired });
//   const store = configureStore({ reducer: { kept: kept.reducer } }); // the writes that wait
//   void store.dispatch(kept.restore()); // at start-up
//   void store.dispatch(kept.write(change));
//
// A dispatch resolves when its writes have left the queue, even if refused: `onSettled` says how.
import { createAction, type Action, type Dispatch } from '@reduxjs/toolkit';
import { createWriteQueue, type Kept, type Options } from '../any/kept-writes';

export type { Kept };

export function createKeptWrites<Change>(options: Options<Change>) {
  const queue = createWriteQueue(options);
  const added = createAction<Kept<Change>[]>(`${options.prefix}/added`);
  const settled = createAction<string>(`${options.prefix}/settled`);

  function reducer(waiting: Kept<Change>[] = [], action: Action): Kept<Change>[] {
    if (settled.match(action)) return waiting.filter(({ key }) => key !== action.payload);
    if (!added.match(action)) return waiting;
    // Strict Mode runs an Effect twice, so `restore` may add what is already there.
    const known = new Set(waiting.map(({ key }) => key));
    return [...waiting, ...action.payload.filter(({ key }) => !known.has(key))];
  }

  const enqueue = (writes: Kept<Change>[]) => async (dispatch: Dispatch) => {
    async function deliver(write: Kept<Change>): Promise<void> {
      await queue.deliver(write, ({ change, key }) => options.send(change, key));
      dispatch(settled(write.key));
    }
    dispatch(added(writes));
    await Promise.all(writes.map(deliver));
  };

  return {
    reducer,
    write: (change: Change) => enqueue([queue.keep(change)]),
    restore: () => enqueue(queue.stored()),
  };
}
