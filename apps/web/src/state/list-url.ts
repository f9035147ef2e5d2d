import type { ListQuery, QueryAction } from './list-query';

export interface Parser<Value> {
  safeParse: (value: unknown) => { data?: Value };
  parse: (value: unknown) => Value;
}

/** A list whose query lives in the URL, under the API's own parameter names. */
export interface UrlList<Query extends ListQuery> {
  schema: Parser<Query>;
  reducer: (query: Query, action: QueryAction<Query>) => Query;
}

/** Keeps the parameters that are valid. Anything mangled falls back to its default. */
export function fromSearch<Query>(schema: Parser<Query>, search: string): Query {
  const given = [...new URLSearchParams(search)].filter(([, value]) => value.trim() !== '');
  const parse = (entries: string[][]) => schema.safeParse(Object.fromEntries(entries)).data;
  // Scenario: deep-link
  return parse(given) ?? schema.parse(Object.fromEntries(given.filter((each) => parse([each]))));
}

/** Leaves out defaults, so that each query has one short URL. */
export function toSearch<Query extends object>(schema: Parser<Query>, query: Query): string {
  const defaults = new Map<string, unknown>(Object.entries(schema.parse({})));
  const chosen = Object.entries(query).filter(
    ([name, value]) => value !== undefined && value !== defaults.get(name),
  );
  const search = new URLSearchParams(chosen.map(([name, value]) => [name, String(value)]));
  return search.size > 0 ? `?${search}` : '';
}
