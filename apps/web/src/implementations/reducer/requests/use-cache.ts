// The providers hold each list, so that it outlives its screen. One record is a list of one.
import { useEffect, type Dispatch } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { requestOf } from '@/state/list-views';
import {
  useListStore,
  useShownList,
  type ListOptions,
  type ListStore,
} from '@/state/pagination/use-list';
import type { ViewOptions } from '@/state/pagination/use-list-view';
import type { RequestState } from '@/state/request';
import { newest, type VersionedRecord } from '@/sync/versions';

export type Cache<Item> = ListStore<Item, number>;

export function useCache<Query, Item extends VersionedRecord>(
  name: string,
  options: Omit<ListOptions<Query, Item, number>, 'idOf'>,
): Cache<Item> {
  const cache = useListStore({ ...options, idOf: ({ id }: Item) => id, merge: newest });
  const { report } = useEnvironment();
  const { state } = cache;
  useEffect(
    () => report?.(`${name}: ${state.list.request.status}`, { [name]: state }),
    [report, name, state],
  );
  return cache;
}

/** The change feed says when to refetch, so a page seen before stays fresh for a while. */
export function useCachedList<Item>(cache: Cache<Item>, options: ViewOptions<object>) {
  return useShownList(cache, { staleAfter: useEnvironment().timings.staleAfter, ...options });
}

export function useCachedRecord<Item>(cache: Cache<Item>, query = {}): RequestState<Item> {
  const list = useCachedList(cache, { query });
  return requestOf(list, list.isPlaceholder ? undefined : list.items[0]);
}

export const isFetching = (...caches: Pick<Cache<unknown>, 'state'>[]): boolean =>
  caches.some(({ state }) => state.list.request.status === 'pending');

export function invalidateAll(...caches: { dispatch: Dispatch<{ type: 'invalidated' }> }[]): void {
  for (const { dispatch } of caches) dispatch({ type: 'invalidated' });
}
