import type { Failure } from '@/client/failure';

/** One named state and not a set of flags, so a spinner beside an error cannot happen. */
export type RequestState<Data> =
  | { status: 'loading' }
  | { status: 'loaded'; data: Data }
  | { status: 'refreshing'; data: Data }
  | { status: 'error'; failure: Failure; data?: Data };

export type RequestAction<Data> =
  { type: 'started' } | { type: 'succeeded'; data: Data } | { type: 'failed'; failure: Failure };

/** A page of a list, as much of it as the views need. */
export interface Paged<Item> {
  items: Item[];
  total: number;
}

/** A list that grows by "Load more", as much of it as the views need. */
export interface Growing<Item> {
  /** All the pages so far, as one. `pages` counts them. */
  page: RequestState<Paged<Item> & { pages: number; hasMore: boolean }>;
  /** True from a press until its page has come. A failure meanwhile is that page's. */
  wantsMore: boolean;
  /** It also tries a failed page again. */
  onLoadMore: () => void;
}

export const LOADING = { status: 'loading' } as const;

export const dataOf = <Data>(request: RequestState<Data> | undefined): Data | undefined =>
  request && 'data' in request ? request.data : undefined;

export const failureOf = (request: RequestState<unknown>): Failure | undefined =>
  request.status === 'error' ? request.failure : undefined;

export const isBusy = ({ status }: RequestState<unknown>): boolean =>
  status === 'loading' || status === 'refreshing';

export function requestReducer<Data>(
  request: RequestState<Data>,
  action: RequestAction<Data>,
): RequestState<Data> {
  const data = dataOf(request);
  switch (action.type) {
    case 'started':
      // Always a new object, so that an Effect can depend on it to start again.
      return data === undefined ? { status: 'loading' } : { status: 'refreshing', data };
    case 'succeeded':
      return { status: 'loaded', data: action.data };
    case 'failed':
      // What was loaded stays.
      return { status: 'error', failure: action.failure, data };
  }
}

export function mapData<From, To>(
  request: RequestState<From>,
  change: (data: From) => To,
): RequestState<To> {
  if (request.status === 'loading') return request;
  if (request.status !== 'error') return { ...request, data: change(request.data) };
  return { ...request, data: request.data === undefined ? undefined : change(request.data) };
}
