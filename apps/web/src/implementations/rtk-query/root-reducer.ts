import {
  combineSlices,
  type ThunkAction,
  type ThunkDispatch,
  type TypedStartListening,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { baseApi, type Extra } from './requests/api';
import { freshnessSlice } from './requests/freshness-slice';
import { pendingSlice } from './requests/pending-slice';

export const rootReducer = combineSlices(baseApi, pendingSlice, freshnessSlice);

export type RootState = ReturnType<typeof rootReducer>;
export type AppDispatch = ThunkDispatch<RootState, Extra, UnknownAction>;
export type AppThunk<Result = void> = ThunkAction<Result, RootState, Extra, UnknownAction>;
export type StartListening = TypedStartListening<RootState, AppDispatch, Extra>;
