import { searchWords, type Page } from '@state-lab/shared';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Tables } from './tables';

interface Paging {
  page: number;
  pageSize: number;
}

export const offsetOf = ({ page, pageSize }: Paging): number => (page - 1) * pageSize;

/** For `in`, where standard SQL has no empty list. No record has the id 0. */
export const orNone = (ids: number[]): number[] => [0, ...ids];

export const allOf = (conditions: Expression<unknown>[]): Expression<SqlBool> =>
  sql`(${sql.join([sql`true`, ...conditions], sql` and `)})`;

/** For `like … escape '!'`: one for each word that must occur in a column of folded text. */
export const patternsOf = (search: string): string[] =>
  searchWords(search).map((word) => `%${word.replace(/[!%_]/g, '!$&')}%`);

export const containsWords = (column: string, search: string): Expression<SqlBool> =>
  allOf(patternsOf(search).map((pattern) => sql`${sql.ref(column)} like ${pattern} escape '!'`));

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

export async function readPage<Table extends keyof Tables, Item>(
  sorted: SelectQueryBuilder<Tables, Table, Item>,
  { page, pageSize }: Paging,
): Promise<Page<Item>> {
  const [total, offset] = [await count(sorted), offsetOf({ page, pageSize })];
  const items = offset < total ? await sorted.limit(pageSize).offset(offset).execute() : [];
  return { items, page, pageSize, total };
}
