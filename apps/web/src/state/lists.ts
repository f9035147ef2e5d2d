import { MAX_PAGE_SIZE } from '@state-lab/shared';
import { createListQueryReducer, type ListAction, type ListQuery } from './list-query';
import type { Parser, UrlList } from './list-url';
import { createPaginationReducer } from './pagination/pagination';

export const paginationReducer = createPaginationReducer({ maxPageSize: MAX_PAGE_SIZE });

type Sorted = ListQuery<string, unknown>;

/** What a list's controls can do. Whatever in a query is not paging or sorting is a filter. */
export type ListActionOf<Query extends Sorted> = ListAction<
  Query['sort'],
  Omit<Query, keyof Sorted>
>;

/** For `useListUrl`, from the schema of the API's query. */
export const createUrlList = <Query extends Sorted>(
  schema: Parser<Query & ListQuery<Query['sort'], Omit<Query, keyof Sorted>>> & Parser<Query>,
): UrlList<Query['sort'], Omit<Query, keyof Sorted>> => ({
  schema,
  reducer: createListQueryReducer(paginationReducer),
});
