import {
  checkVersion,
  editableFields,
  emailTaken,
  fold,
  newUserSchema,
  parseOrRefuse,
  summarize,
} from '@state-lab/shared';
import type { MockRoutes } from './bind-routes';
import type { MockData } from './data';
import { matching, sortedBy, toPage } from './lists';

function checkEmailIsFree({ users }: MockData, email: string, ownId?: number): void {
  if (users.all().some((user) => user.email === email && user.id !== ownId)) throw emailTaken();
}

export const userRoutes: MockRoutes<
  'listUsers' | 'getUserSummary' | 'getUser' | 'createUser' | 'updateUser' | 'deleteUser'
> = {
  listUsers({ query }, { users }) {
    const { q, role, status, sort, order } = query;
    const found = matching(users.all(), q, (user) => `${user.name} ${user.email}`).filter(
      (user) => (!role || user.role === role) && (!status || user.status === status),
    );
    return toPage(
      sortedBy(found, order, (user) => (sort === 'name' ? fold(user.name) : user[sort])),
      query,
    );
  },

  getUserSummary: (_input, { users }) =>
    summarize(users.all().map(({ role, status }) => ({ role, status, count: 1 }))),

  getUser: ({ params }, { users }) => users.get(params.id),

  createUser({ body }, data) {
    checkEmailIsFree(data, body.email);
    const createdAt = new Date().toISOString();
    return data.users.put({ ...body, id: data.users.nextId(), createdAt, version: 1 });
  },

  updateUser({ params, body, ifMatch }, data) {
    const user = data.users.get(params.id);
    checkVersion(user, ifMatch);
    const fields = parseOrRefuse(newUserSchema, { ...editableFields(user), ...body });
    checkEmailIsFree(data, fields.email, user.id);
    return data.users.put({ ...user, ...fields, version: user.version + 1 });
  },

  deleteUser({ params }, { users }) {
    users.rows.delete(users.get(params.id).id);
  },
};
