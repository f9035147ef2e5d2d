import { useListSlice } from '@/state/pagination/use-list-slice';
import { useSync } from '@/sync/sync-provider';

/** The change feed says when to refetch, so a page seen before stays fresh for a while. */
export const useAppList: typeof useListSlice = (slice, options) =>
  useListSlice(slice, { staleAfter: useSync().timings.staleAfter, ...options });
