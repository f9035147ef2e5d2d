import { searchWords, type Position, type Slice } from '@state-lab/shared';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Tables } from './tables';

/** For `in`, where standard SQL has no empty list. No record has the id 0. */
export const orNone = (ids: number[]): number[] => [0, ...ids];

export const allOf = (conditions: Expression<unknown>[]): Expression<SqlBool> =>
  sql`(${sql.join([sql`true`, ...conditions], sql` and `)})`;

/** For `like … escape '!'`: one for each word that must occur in a column of folded text. */
export const patternsOf = (search: string): string[] =>
  searchWords(search).map((word) => `%${word.replace(/[!%_]/g, '!$&')}%`);

export const containsWords = (column: string, search: string): Expression<SqlBool> =>
  allOf(patternsOf(search).map((pattern) => sql`${sql.ref(column)} like ${pattern} escape '!'`));

export const beyond = (order: 'asc' | 'desc'): Expression<unknown> =>
  sql.raw(order === 'asc' ? '>' : '<');

/** The rows that follow a position in a list sorted by this column, or all if there is none. */
export const following = (
  column: string,
  order: 'asc' | 'desc',
  after: Position | undefined,
): Expression<SqlBool> =>
  after ? sql`(${sql.ref(column)}, id) ${beyond(order)} (${after.key}, ${after.id})` : sql`true`;

async function count<Table extends keyof Tables, Item>(
  query: SelectQueryBuilder<Tables, Table, Item>,
): Promise<number> {
  const { total } = await query
    .clearSelect()
    .clearOrderBy()
    .select(sql<number>`count(*)`.as('total'))
    .$castTo<{ total: number }>()
    .executeTakeFirstOrThrow();
  return total;
}

/** The rows of a slice, and how many the whole list has. */
export interface Found<Row> {
  rows: Row[];
  total: number;
}

export async function readSlice<Table extends keyof Tables, Row>(
  sorted: SelectQueryBuilder<Tables, Table, Row>,
  { offset, limit }: Omit<Slice, 'after'>,
  start = allOf([]),
): Promise<Found<Row>> {
  const total = await count(sorted);
  const rows =
    offset < total ? await sorted.where(start).limit(limit).offset(offset).execute() : [];
  return { rows, total };
}
