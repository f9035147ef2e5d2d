import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { parseOrRefuse } from './problems';

const schema = z.strictObject({ ids: z.array(z.int()) });
const many = Array.from({ length: 10_000 }, (_, index) => `key${index}`);

test.each([
  ['unknown keys', Object.fromEntries(many.map((key) => [key, 1])), 'ids'],
  ['bad items', { ids: many }, 'ids.0'],
  ['one long key', { ids: [], [`key${'x'.repeat(50_000)}`]: 1 }, 'keyx'],
])('the answer to a body with %s is short', async (_, body, first) => {
  const { problem } = await Promise.resolve()
    .then(() => parseOrRefuse(schema, body))
    .catch((error) => error);
  expect(JSON.stringify(problem).length).toBeLessThan(3000);
  expect(problem.errors[0].field).toContain(first);
});
