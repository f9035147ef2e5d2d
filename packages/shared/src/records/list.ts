import * as z from 'zod/mini';
import { fromDigits, oneOf, text, wholeNumber } from './fields';

const DEFAULT_PAGE_SIZE = 10;
export const MAX_PAGE_SIZE = 100;
export const MAX_SEARCH_LENGTH = 200;

export const pagingFields = {
  page: z._default(fromDigits(wholeNumber(1, Number.MAX_SAFE_INTEGER)), 1),
  pageSize: z._default(fromDigits(wholeNumber(1, MAX_PAGE_SIZE)), DEFAULT_PAGE_SIZE),
};

export type Paging = Record<keyof typeof pagingFields, number>;

export const offsetOf = ({ page, pageSize }: Paging): number => (page - 1) * pageSize;

/** The first column is the default. */
export function sortingFields<const Column extends string>(
  columns: readonly [Column, ...Column[]],
  order: 'asc' | 'desc' = 'asc',
) {
  return {
    sort: z.prefault(oneOf(columns), columns[0]),
    order: z._default(oneOf(['asc', 'desc']), order),
  };
}

export const searchField = z.optional(
  text({ max: MAX_SEARCH_LENGTH, allowEmpty: true, multiline: true }),
);

export interface Page<Item> {
  items: Item[];
  /** An answer by cursor has none. */
  page?: number | undefined;
  pageSize: number;
  total: number;
}

export const cursorField = z.optional(z.string());

/** A list that can be read by cursor. A sort that is not numeric is by text. */
export interface CursorList {
  name: string;
  numericSorts: string[];
}

export interface CursorPage<Item> extends Page<Item> {
  /** Null when no row follows. */
  nextCursor: string | null;
}

export function pageOf<Item extends z.ZodMiniType>(item: Item) {
  return z.object({ items: z.array(item), page: z.int(), pageSize: z.int(), total: z.int() });
}

export function cursorPageOf<Item extends z.ZodMiniType>(item: Item) {
  return z.extend(pageOf(item), { page: z.optional(z.int()), nextCursor: z.nullable(z.string()) });
}
