import {
  checkVersion,
  checkVersionIfGiven,
  editableFields,
  emailKey,
  emailTaken,
  newUserSchema,
  parseOrRefuse,
  summarize,
  USERS,
  type User,
  type userEndpoints,
} from '@state-lab/shared';
import type { MockRoutes } from '../bind-routes';
import { announce } from '../changes';
import type { MockData } from '../data';
import { matching, sortedPage } from '../lists';

function save(data: MockData, user: User): User {
  const key = emailKey(user.email);
  if (data.users.all().some(({ id, email }) => id !== user.id && emailKey(email) === key)) {
    throw emailTaken();
  }
  announce(data, { topic: 'users', id: user.id });
  return data.users.put(user);
}

export const userRoutes: MockRoutes<keyof typeof userEndpoints> = {
  listUsers({ query }, { users }) {
    const { q, role, status } = query;
    const found = matching(users.all(), q, (user) => `${user.name} ${user.email}`).filter(
      (user) => (!role || user.role === role) && (!status || user.status === status),
    );
    return sortedPage(USERS, query, found);
  },

  getUserSummary: (_input, { users }) =>
    summarize(users.all().map(({ role, status }) => ({ role, status, count: 1 }))),

  getUser: ({ params }, { users }) => users.get(params.id),

  createUser({ body }, data) {
    const createdAt = new Date().toISOString();
    return save(data, { ...body, id: data.users.nextId(), createdAt, version: 1 });
  },

  updateUser({ params, body, conditions }, data) {
    const user = data.users.get(params.id);
    checkVersion(user, conditions);
    const fields = parseOrRefuse(newUserSchema, { ...editableFields(user), ...body });
    return save(data, { ...user, ...fields, version: user.version + 1 });
  },

  deleteUser({ params: { id }, conditions }, data) {
    checkVersionIfGiven(data.users.get(id), conditions);
    data.users.rows.delete(id);
    announce(data, { topic: 'users', id });
  },
};
