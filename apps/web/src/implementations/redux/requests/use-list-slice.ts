import { useListSlice as useAnyListSlice } from '@/state/pagination/use-list-slice';
import { useStaleAfter } from '@/sync/with-guards';

export const useListSlice: typeof useAnyListSlice = (slice, options) =>
  useAnyListSlice(slice, { staleAfter: useStaleAfter(), ...options });
