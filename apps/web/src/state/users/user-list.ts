import { userQuerySchema, type UserQuery } from '@state-lab/shared';
import { createUrlList, type ListActionOf } from '../lists';

export const userList = createUrlList(userQuerySchema);
export type UserListAction = ListActionOf<UserQuery>;
