import { endpoints, problemSchema } from '@state-lab/shared';
import { connect, newCart, newProduct, newUser, seenIn } from '@state-lab/shared/contract';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { openDatabase } from '../src/db/open-database';
import { everyRow, serveForTest, silent } from './servers';

const CART = '00000000-0000-4000-8000-000000000001';

const VALID = {
  ...newUser(),
  ...newProduct(),
  bio: null,
  id: 1,
  cartId: CART,
  productId: 2,
  parentId: 1,
  quantity: 1,
  code: 'SAVE10',
  text: 'Fine',
  lines: [{ productId: 2, quantity: 1, price: 3450 }],
  total: 3450,
  q: 'an',
  sort: 'name',
  order: 'asc',
  page: 1,
  pageSize: 5,
};

const junk = fc.oneof(
  fc.constantFrom(
    '',
    ' ',
    '\0',
    'a\0b',
    '\ud800',
    '%',
    '"',
    "'; drop table users",
    '__proto__',
    'x'.repeat(3000),
    null,
    true,
    [],
    {},
  ),
  fc.constantFrom(
    -1,
    0,
    0.5,
    999,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 53 - 1,
    2 ** 53,
    1e308,
    [{ productId: 2 ** 31 }],
    [null],
  ),
  fc.string({ unit: 'binary' }),
  fc.jsonValue({ maxDepth: 2 }),
);

const rarely = (odd, usual) =>
  fc.oneof({ weight: 1, arbitrary: odd }, { weight: 7, arbitrary: fc.constant(usual) });

/** Valid values with a few spoiled, dropped or added, so that requests get past the first check. */
function spoiled(schema) {
  const names = Object.keys(schema?.shape ?? {});
  const valid = Object.fromEntries(names.map((name) => [name, VALID[name]]));
  const name = fc.constantFrom(...names, ...names, ...names, 'extra', 'constructor');
  return fc
    .dictionary(name, fc.option(junk, { nil: undefined }), { maxKeys: 2 })
    .map((changes) => ({ ...valid, ...changes }));
}

const inUrl = (value) =>
  encodeURIComponent(
    (typeof value === 'string' ? value : (JSON.stringify(value) ?? '')).toWellFormed(),
  );

function requestsFor({ method, path, params, query, body, ifMatch }) {
  const header = fc.stringMatching(/^[!-~]{0,30}$/);
  return fc.record({
    // A URL would drop a segment of dots, and an empty one makes another route.
    path: spoiled(params).map((values) =>
      path.replace(/:(\w+)/g, (_, name) => inUrl(values[name]).replace(/^\.*$/, '%20')),
    ),
    search: query
      ? spoiled(query).map((values) =>
          Object.entries(values)
            .filter(([, value]) => value !== undefined)
            .map(([name, value]) => `${name}=${inUrl(value)}`)
            .join('&'),
        )
      : rarely(fc.constantFrom('a=1', '%', '=&=', 'page=1&page=2'), ''),
    body:
      method === 'GET'
        ? fc.constant(undefined)
        : fc.oneof(
            { weight: 8, arbitrary: spoiled(body).map((values) => JSON.stringify(values)) },
            fc.constantFrom(
              '',
              '{',
              'null',
              '{"__proto__":{"a":1}}',
              '['.repeat(50_000),
              ' '.repeat(110_000),
            ),
            fc.uint8Array(),
          ),
    headers: fc.record({
      'Content-Type': rarely(header, 'application/json'),
      'If-Match': rarely(header, ifMatch ? '"1"' : '*'),
      'Idempotency-Key': rarely(header, ''),
    }),
  });
}

/** Throws generated requests at every endpoint of the table. */
export async function expectBadRequestsToBeRefused(DATABASE_URL: string) {
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);
  const cart = newCart(api, CART);
  await cart.order(seenIn((await cart.add({ id: 2 }, 1)).body));
  const database = await openDatabase(DATABASE_URL, silent);
  onTestFinished(database.close);
  const refusedBy = new Set();
  let before = await database.read(everyRow);

  for (const [name, endpoint] of Object.entries(endpoints)) {
    const property = fc.asyncProperty(
      requestsFor(endpoint),
      async ({ path, search, body, headers }) => {
        const response = await fetch(`${api.baseUrl}${path}?${search}`, {
          method: endpoint.method,
          body,
          headers,
        });
        const text = await response.text();
        const [stored, after] = [before, await database.read(everyRow)];
        before = after;
        if (response.ok) return;

        refusedBy.add(name);
        expect(response.status).toBeLessThan(500);
        expect(response.headers.get('Content-Type')).toMatch(/^application\/problem\+json/);
        expect(problemSchema.parse(JSON.parse(text)).status).toBe(response.status);
        expect(after === stored).toBe(true);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  }
  expect([...refusedBy]).toEqual(Object.keys(endpoints));
}
