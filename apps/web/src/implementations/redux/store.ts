import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  type ThunkAction,
  type ThunkDispatch,
  type TypedStartListening,
  type UnknownAction,
} from '@reduxjs/toolkit';
import type { Environment } from '@/implementations/implementation';
import { noticesSlice } from './notices/notices-slice';
import { createQueues, type InTurn } from './requests/queues';
import { listenForUsers } from './users/users-listeners';
import { userPages, userSummary } from './users/users-reads';
import { usersSlice } from './users/users-slice';

const rootReducer = combineSlices(usersSlice, userPages, userSummary, noticesSlice);

export interface Extra extends Environment {
  inTurn: InTurn;
}

export type RootState = ReturnType<typeof rootReducer>;
export type AppDispatch = ThunkDispatch<RootState, Extra, UnknownAction>;
export type AppThunk<Result = void> = ThunkAction<Result, RootState, Extra, UnknownAction>;
export type StartListening = TypedStartListening<RootState, AppDispatch, Extra>;

export function createStore(environment: Environment) {
  const extra: Extra = { ...environment, inTurn: createQueues() };
  const listeners = createListenerMiddleware<RootState, AppDispatch, Extra>({ extra });
  listenForUsers(listeners.startListening);

  return configureStore({
    reducer: rootReducer,
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({ thunk: { extraArgument: extra } }).prepend(listeners.middleware),
    devTools: { name: 'State Lab' },
  });
}
