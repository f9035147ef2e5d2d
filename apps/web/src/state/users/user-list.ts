import { userQuerySchema, type UserQuery } from '@state-lab/shared';
import type { QueryAction } from '../list-query';
import { createUrlList } from '../lists';

export const userList = createUrlList(userQuerySchema);
export type UserListAction = QueryAction<UserQuery>;
