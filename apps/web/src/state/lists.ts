import { MAX_PAGE_SIZE, userQuerySchema, type UserQuery } from '@state-lab/shared';
import { createListQueryReducer, type ListAction } from './list-query';
import type { UrlList } from './list-url';
import { createPaginationReducer } from './pagination';

export const paginationReducer = createPaginationReducer({ maxPageSize: MAX_PAGE_SIZE });

type UserFilters = Pick<UserQuery, 'q' | 'role' | 'status'>;
export type UserListAction = ListAction<UserQuery['sort'], UserFilters>;

export const userList: UrlList<UserQuery['sort'], UserFilters> = {
  schema: userQuerySchema,
  reducer: createListQueryReducer(paginationReducer),
};
