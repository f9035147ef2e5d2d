import { MAX_PAGE_SIZE } from '@state-lab/shared';
import { createListQueryReducer, type ListQuery } from './list-query';
import type { Parser, UrlList } from './list-url';
import { createPaginationReducer } from './pagination/pagination';

export const paginationReducer = createPaginationReducer({ maxPageSize: MAX_PAGE_SIZE });

/** For `useListUrl`, from the schema of the API's query. */
export const createUrlList = <Query extends ListQuery>(schema: Parser<Query>): UrlList<Query> => ({
  schema,
  reducer: createListQueryReducer(paginationReducer),
});
