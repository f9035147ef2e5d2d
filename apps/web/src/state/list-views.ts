// What the pagination reducers give, in the words of the shared views. The items are records or ids.
import { toFailure } from '@/client/failure';
import type { ListView } from './pagination/list';
import type { ListAction } from './pagination/list-reducer';
import { LOADING, type Growing, type Paged, type RequestState } from './request';

export function requestOf<Data>(
  { status, error }: ListView<unknown>,
  data: Data | undefined,
): RequestState<Data> {
  if (error) return { status: 'error', failure: toFailure(error), data };
  if (data === undefined) return LOADING;
  return { status: status === 'loaded' ? 'loaded' : 'refreshing', data };
}

/** Every answer of this API has a total, so a list without one has nothing to show yet. */
export function toPage<Item>(
  list: ListView<unknown>,
  items: Item[],
): RequestState<Paged<Item> & { pages: number; hasMore: boolean }> {
  const { total, page: pages, hasNextPage: hasMore } = list;
  return requestOf(list, total === undefined ? undefined : { items, total, pages, hasMore });
}

export const toGrowing = <Item>(
  list: ListView<unknown> & { dispatch: (action: ListAction) => void },
  items: Item[],
): Growing<Item> => ({
  page: toPage(list, items),
  wantsMore: list.status === 'loadingMore' || list.status === 'failedToLoadMore',
  onLoadMore: () => list.dispatch({ type: 'nextPageRequested' }),
});
