import {
  checkVersion,
  editableFields,
  newUserSchema,
  notFound,
  parseOrRefuse,
} from '@state-lab/shared';
import type { Routes } from '../http/routes';
import * as users from './store';

export const userRoutes: Routes<
  'listUsers' | 'getUserSummary' | 'getUser' | 'createUser' | 'updateUser' | 'deleteUser'
> = {
  listUsers: ({ query }, { db }) => users.list(db, query),

  getUserSummary: (_input, { db }) => users.summary(db),

  getUser: ({ params }, { db }) => users.get(db, params.id),

  createUser: ({ body }, { db }) => users.create(db, body),

  async updateUser({ params, body, ifMatch }, { db }) {
    const user = await users.lock(db, params.id);
    checkVersion(user, ifMatch);
    const fields = parseOrRefuse(newUserSchema, { ...editableFields(user), ...body });
    return users.update(db, user.id, fields);
  },

  async deleteUser({ params }, { db }) {
    if (!(await users.remove(db, params.id))) throw notFound('user');
  },
};
