import * as z from 'zod/mini';
import { byId, type Endpoint } from '../http/endpoint';
import { fieldProblem, type ProblemError } from '../http/problems';
import { cursorField as cursor, cursorPageOf, type CursorList } from '../records/list';
import {
  newUserSchema,
  userPatchSchema,
  userQuerySchema,
  userSchema,
  userSummarySchema,
} from './schemas';

export const userEndpoints = {
  listUsers: {
    method: 'GET',
    path: '/users',
    query: z.extend(userQuerySchema, { cursor }),
    response: cursorPageOf(userSchema),
  },
  createUser: {
    method: 'POST',
    path: '/users',
    body: newUserSchema,
    status: 201,
    response: userSchema,
  },
  getUserSummary: { method: 'GET', path: '/users/summary', response: userSummarySchema },
  getUser: { method: 'GET', path: '/users/:id', params: byId, response: userSchema },
  updateUser: {
    method: 'PATCH',
    path: '/users/:id',
    params: byId,
    body: userPatchSchema,
    ifMatch: 'required',
    response: userSchema,
  },
  deleteUser: {
    method: 'DELETE',
    path: '/users/:id',
    params: byId,
    ifMatch: 'optional',
    status: 204,
  },
} as const satisfies Record<string, Endpoint>;

export const USERS: CursorList = { name: 'users', numericSorts: ['age'] };

export const emailTaken = (): ProblemError =>
  fieldProblem('conflict', 'email', 'Another user already has this email address.', 'email_taken');
