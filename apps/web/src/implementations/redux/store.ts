import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit';
import type { Report } from '@/implementations/implementation';
import { createDeduper } from '@/sync/dedupe-requests';
import { createQueues } from '@/sync/queues';
import type { Sync } from '@/sync/sync';
import { listenForChanges } from './changes/changes-listeners';
import type { Extra } from './requests/thunks';
import { rootReducer, type AppDispatch, type RootState } from './root-reducer';
import { listenForUnusedRecords } from './unused-records';

/** The development checks stay on. They only stop warning whenever the machine is busy. */
const UNTIMED = { warnAfter: Infinity };

export function createStore(sync: Sync, report: Report | undefined) {
  const extra: Extra = { ...sync, enqueue: createQueues(), dedupeRequest: createDeduper() };
  const { middleware, startListening } = createListenerMiddleware<RootState, AppDispatch, Extra>({
    extra,
  });
  if (report) {
    startListening({
      predicate: () => true,
      effect: ({ type }, { getState }) => report(type, getState()),
    });
  }
  listenForChanges(startListening);
  listenForUnusedRecords(startListening);

  return configureStore({
    reducer: rootReducer,
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: extra },
        immutableCheck: UNTIMED,
        serializableCheck: UNTIMED,
      }).prepend(middleware),
    devTools: { name: 'Redux Toolkit' },
  });
}
