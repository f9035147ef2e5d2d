import type { HeightUnit, Role, Status, User } from '@state-lab/shared';
import type { Generated, Kysely } from 'kysely';

/** The schema after the last migration. Times are ISO 8601 text, which sorts correctly. */
export interface Tables {
  state_lab_migrations: { name: string };
  idempotency_keys: { key: string; request: string; answer: string; expires_at: string };
  users: {
    id: Generated<number>;
    name: string;
    email: string;
    role: Role;
    status: Status;
    gender: User['gender'];
    age: number;
    height: number;
    height_unit: HeightUnit;
    bio: string | null;
    created_at: string;
    version: Generated<number>;
    /** Folded by us, since no two databases fold or collate alike. */
    sort_name: string;
    search_text: string;
  };
}

export type Db = Kysely<Tables>;
