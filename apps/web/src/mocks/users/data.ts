import type { User } from '@state-lab/shared';
import { sampleUsers } from '@state-lab/shared/sample-data';
import { Table } from '../table';

export function createUserData() {
  const users = new Table<User>('user');
  for (const user of sampleUsers()) users.put({ ...user, id: users.nextId(), version: 1 });
  return { users };
}
