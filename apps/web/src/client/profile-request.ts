import type { NewUser, User } from '@state-lab/shared';
import type { Connection } from './connection';

export interface ProfileRequest {
  key: string;
  /** Absent for a new user. */
  id?: number | undefined;
  version: number | undefined;
  fields: NewUser;
}

export function sendProfile(
  { api }: Connection,
  { key, id, version, fields: body }: ProfileRequest,
): Promise<User> {
  return id === undefined
    ? api('createUser', { body, key })
    : api('updateUser', { params: { id }, body, version, key });
}
