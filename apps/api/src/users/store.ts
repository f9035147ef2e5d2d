import {
  emailKey,
  emailTaken,
  fold,
  notFound,
  summarize,
  type NewUser,
  type User,
  type UserSummary,
} from '@state-lab/shared';
import type { SampleUser } from '@state-lab/shared/sample-data';
import { ifDuplicate } from '../db/errors';
import type { Db, RowToWrite } from '../db/tables';

export const COLUMNS = [
  'id',
  'name',
  'email',
  'role',
  'status',
  'gender',
  'age',
  'height',
  'height_unit as heightUnit',
  'bio',
  'created_at as createdAt',
  'version',
] as const;

/** Optional fields count too, so that one which `COLUMNS` leaves out does not compile. */
type StoredUser = Required<User>;

function keyUnlessSame(email: string): string | null | undefined {
  const key = emailKey(email);
  return key === email ? null : key;
}

const toRow = ({
  heightUnit,
  ...fields
}: NewUser): RowToWrite<'users', 'created_at' | 'email_key'> & {
  email_key: string | null | undefined;
} => ({
  ...fields,
  email_key: keyUnlessSame(fields.email),
  height_unit: heightUnit,
  sort_name: fold(fields.name),
  search_text: fold(`${fields.name} ${fields.email}`),
});

export async function summary(db: Db): Promise<UserSummary> {
  return summarize(await db.selectFrom('user_counts').selectAll().execute());
}

export function get(db: Db, id: number): Promise<StoredUser> {
  return db
    .selectFrom('users')
    .select(COLUMNS)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('user'));
}

/** Reads a user and keeps other writers off it. */
export function lock(db: Db, id: number): Promise<StoredUser> {
  return db
    .selectFrom('users')
    .select(COLUMNS)
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow(() => notFound('user'));
}

export function create(db: Db, fields: NewUser): Promise<StoredUser> {
  return db
    .insertInto('users')
    .values({ ...toRow(fields), created_at: new Date().toISOString() })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(emailTaken));
}

export async function highestId(db: Db): Promise<number> {
  const last = await db
    .selectFrom('users')
    .select('id')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  return last?.id ?? 0;
}

/** Skips those whose email address is taken, and returns how many it added. */
export async function createMany(db: Db, users: SampleUser[]): Promise<number> {
  const rows = users.map(({ createdAt, ...fields }) => ({
    ...toRow(fields),
    created_at: createdAt,
  }));
  const result = await db
    .insertInto('users')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return Number(result.numInsertedOrUpdatedRows);
}

export function update(db: Db, id: number, fields: NewUser): Promise<StoredUser> {
  return db
    .updateTable('users')
    .set((eb) => ({ ...toRow(fields), version: eb('version', '+', 1) }))
    .where('id', '=', id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(emailTaken));
}

export async function remove(db: Db, id: number): Promise<void> {
  await db.deleteFrom('users').where('id', '=', id).execute();
}
