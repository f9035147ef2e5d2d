import {
  checkVersion,
  checkVersionIfGiven,
  editableFields,
  newUserSchema,
  parseOrRefuse,
  type userEndpoints,
} from '@state-lab/shared';
import type { Routes } from '../http/routes';
import { listUsers } from './list';
import * as users from './store';

export const userRoutes: Routes<keyof typeof userEndpoints> = {
  listUsers: ({ query }, { db, userPlans }) => listUsers(db, query, userPlans),

  getUserSummary: (_input, { db }) => users.summary(db),

  getUser: ({ params }, { db }) => users.get(db, params.id),

  async createUser({ body }, { db, announce }) {
    const user = await users.create(db, body);
    announce({ topic: 'users', id: user.id });
    return user;
  },

  async updateUser({ params, body, conditions }, { db, announce }) {
    const user = await users.lock(db, params.id);
    checkVersion(user, conditions);
    const fields = parseOrRefuse(newUserSchema, { ...editableFields(user), ...body });
    announce({ topic: 'users', id: user.id });
    return users.update(db, user.id, fields);
  },

  async deleteUser({ params: { id }, conditions }, { db, announce }) {
    checkVersionIfGiven(await users.lock(db, id), conditions);
    await users.remove(db, id);
    announce({ topic: 'users', id });
  },
};
