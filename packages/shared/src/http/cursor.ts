import * as z from 'zod/mini';
import { idSchema, MAX_INTEGER, wholeNumber } from '../records/fields';
import { offsetOf, type CursorList, type CursorPage, type Paging } from '../records/list';
import { fold } from '../records/folding';
import { fieldProblem } from './problems';
import { readJson } from './read-json';

export interface CursorQuery extends Paging {
  sort: string;
  order: 'asc' | 'desc';
  cursor?: string | undefined;
}

/** A place in a sorted list. It needs no row, so it outlives the one that it was taken from. */
export interface Position {
  key: string | number;
  id: number;
}

/** The rows to read for an answer. */
export interface Slice {
  after: Position | undefined;
  offset: number;
  /** One more than a page, to tell whether a row follows. */
  limit: number;
}

// What both databases can compare with the column. No stored text is near this long.
const textValue = z.string().check(z.maxLength(1000), z.regex(/^[^\0\p{Cs}]*$/u));
const integerValue = wholeNumber(0, MAX_INTEGER);

/** The list, sort and order, then the last row's value and id. */
const cursorSchema = z.tuple([z.string(), z.string(), z.string(), z.unknown(), idSchema]);

/** JSON in base64url, which a URL carries unescaped. */
function encode(fields: z.output<typeof cursorSchema>): string {
  const bytes = new TextEncoder().encode(JSON.stringify(fields));
  const base64 = btoa(String.fromCharCode(...bytes));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function decode(cursor: string): z.output<typeof cursorSchema> | undefined {
  try {
    const binary = atob(cursor.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    const json = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return cursorSchema.safeParse(readJson(json)).data;
  } catch {
    // It is not base64, or not UTF-8.
    return undefined;
  }
}

/** A cursor holds a name unfolded, since folding can make it 18 times as long. */
export const positionOf = (sort: string, value: Position['key'], id: number): Position => ({
  key: sort === 'name' ? fold(`${value}`) : value,
  id,
});

function readCursor(list: CursorList, { sort, order }: CursorQuery, cursor: string): Position {
  const refuse = (why: string) => fieldProblem('invalid_query', 'cursor', `"cursor" ${why}.`);
  const malformed = () => refuse('is malformed. Send a nextCursor as it was given');
  const fields = decode(cursor);
  if (!fields) throw malformed();

  const [itsList, itsSort, itsOrder, value, id] = fields;
  if (itsList !== list.name) throw refuse('belongs to another list');
  if (itsSort !== sort || itsOrder !== order) throw refuse('belongs to another sort or order');
  const parsed = (list.numericSorts.includes(sort) ? integerValue : textValue).safeParse(value);
  if (!parsed.success) throw malformed();
  return positionOf(sort, parsed.data, id);
}

/** Throws the problem to answer with, unless the cursor suits this list and query. */
export const sliceOf = (list: CursorList, query: CursorQuery): Slice => ({
  after: query.cursor === undefined ? undefined : readCursor(list, query, query.cursor),
  offset: offsetOf(query),
  limit: query.pageSize + 1,
});

/** The answer, from the rows of the query's slice. */
export function toCursorPage<
  Sort extends string,
  Item extends Record<Sort, unknown> & { id: number },
>(
  list: CursorList,
  { sort, order, page, pageSize, cursor }: CursorQuery & { sort: Sort },
  { rows, total }: { rows: Item[]; total: number },
): CursorPage<Item> {
  const last = rows.length > pageSize ? rows[pageSize - 1] : undefined;
  return {
    items: rows.slice(0, pageSize),
    ...(cursor === undefined && { page }),
    pageSize,
    total,
    nextCursor: last ? encode([list.name, sort, order, last[sort], last.id]) : null,
  };
}
