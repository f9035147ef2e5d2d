import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Status } from '@state-lab/shared';
import type { QueuedChange } from '@/sync/cart';

export type PendingWrite =
  | { kind: 'status'; id: number; status: Status }
  | { kind: 'userDeletion'; id: number }
  | { kind: 'categoryDeletion'; id: number }
  | ({ kind: 'line' } & QueuedChange);

type Entry = PendingWrite & { writeId: string };

const initialState: Entry[] = [];

const ofKind = <Kind extends PendingWrite['kind']>(kind: Kind) =>
  createSelector([(all: Entry[]) => all], (all) =>
    all.filter((write): write is Extract<Entry, { kind: Kind }> => write.kind === kind),
  );

/**
 * Screens show these over the cache. A patch of the cache would be erased by the next refetch, and
 * undoing one of two that overlap ends on a wrong value.
 */
export const pendingSlice = createSlice({
  name: 'pending',
  initialState,
  reducers: {
    writeQueued(state, { payload }: PayloadAction<Entry>) {
      state.push(payload);
    },
    // Nothing is rolled back: a write that fails just leaves.
    // Scenario: status-rollback, one-of-two-fails
    writeEnded: (state, { payload }: PayloadAction<string>) =>
      state.filter(({ writeId }) => writeId !== payload),
  },
  selectors: {
    selectStatusChanges: ofKind('status'),
    selectUserDeletions: ofKind('userDeletion'),
    selectCategoryDeletions: ofKind('categoryDeletion'),
    selectLineChanges: ofKind('line'),
  },
});

export const { writeQueued, writeEnded } = pendingSlice.actions;
export const {
  selectStatusChanges,
  selectUserDeletions,
  selectCategoryDeletions,
  selectLineChanges,
} = pendingSlice.selectors;
