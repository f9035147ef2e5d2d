import { nanoid } from '@reduxjs/toolkit';
import type { AppThunk } from '../root-reducer';
import { writeEnded, writeQueued, type PendingWrite } from './pending-slice';

/** Shows a write at once, and starts its mutation when those before it in the queue have ended. */
export const queueWrite =
  (queue: string, write: PendingWrite, mutation: AppThunk<Promise<unknown>>): AppThunk =>
  (dispatch, _getState, { enqueue }) => {
    const writeId = nanoid();
    dispatch(writeQueued({ ...write, writeId }));
    // Scenario: rapid-quantity, remove-while-pending, own-conflict
    void enqueue(queue, async () => {
      await dispatch(mutation);
      dispatch(writeEnded(writeId));
    });
  };

/** No hook reads these mutations' results, so nothing would ever clear them from the store. */
export const UNTRACKED = { track: false };
