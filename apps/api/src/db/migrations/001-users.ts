import type { ColumnDefinitionBuilder } from 'kysely';
import type { Dialect } from '../database';
import type { Db } from '../tables';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function createUsers(db: Db, dialect: Dialect): Promise<void> {
  await db.schema
    .createTable('users')
    .addColumn('id', dialect.id)
    .addColumn('name', 'text', required)
    .addColumn('email', dialect.sortedText, (column) => column.notNull().unique())
    .addColumn('role', dialect.sortedText, required)
    .addColumn('status', dialect.sortedText, required)
    .addColumn('gender', 'text', required)
    .addColumn('age', 'integer', required)
    .addColumn('height', 'double precision', required)
    .addColumn('height_unit', 'text', required)
    .addColumn('bio', 'text')
    .addColumn('created_at', dialect.sortedText, required)
    .addColumn('version', 'integer', (column) => column.notNull().defaultTo(1))
    .addColumn('sort_name', dialect.sortedText, required)
    .addColumn('search_text', 'text', required)
    .execute();

  for (const column of ['sort_name', 'role', 'status', 'age', 'created_at']) {
    await db.schema.createIndex(`users_by_${column}`).on('users').columns([column, 'id']).execute();
  }

  await db.schema
    .createTable('idempotency_keys')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('request', 'text', required)
    .addColumn('answer', 'text', required)
    .addColumn('expires_at', dialect.sortedText, required)
    .execute();
  await db.schema
    .createIndex('idempotency_keys_by_expiry')
    .on('idempotency_keys')
    .column('expires_at')
    .execute();
}
