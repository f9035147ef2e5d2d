import { createPendingChanges, type Pending } from '@recipes/rtk-query/take-back-one';
import type { Status } from '@state-lab/shared';
import { useSelector } from 'react-redux';

type Change =
  | { type: 'status'; id: number; status: Status }
  | { type: 'userDeletion' | 'deletion'; id: number; status?: never };

/** Screens show these over the cache. A patch of the cache would be erased by the next refetch. */
export const pendingChanges = createPendingChanges<Change>('pending');

export const usePending = () =>
  useSelector((state: { pending: Pending<Change>[] }) => state.pending);
