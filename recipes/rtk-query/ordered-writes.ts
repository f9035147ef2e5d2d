// The bug: two quick mutations travel side by side, and the server may apply the older one last.
// Here mutations in one queue go out one at a time. Queries and other queues do not wait, and a
// failure does not hold up the mutations behind it.
//
//   createApi({ baseQuery: withOrderedWrites(fetchBaseQuery({ baseUrl })), endpoints });
import type { BaseQueryArg, BaseQueryFn } from '@reduxjs/toolkit/query';
import { createQueues } from '../any/ordered-writes';

/**
 * By default all mutations share a queue. For a queue each, have `queueOf` return the URL.
 * Put this outside `retry`, so that a write keeps its place while it is tried again.
 */
export function withOrderedWrites<BaseQuery extends BaseQueryFn>(
  baseQuery: BaseQuery,
  queueOf: (args: BaseQueryArg<BaseQuery>) => string = () => 'all',
): BaseQuery {
  const enqueue = createQueues();

  const ordered: BaseQueryFn<BaseQueryArg<BaseQuery>> = (args, api, extraOptions) => {
    const send = async () => baseQuery(args, api, extraOptions);
    return api.type === 'mutation' ? enqueue(queueOf(args), send) : send();
  };
  // It takes and returns exactly what the base query does.
  return ordered as BaseQuery;
}
