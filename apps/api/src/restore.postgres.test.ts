import { readFileSync } from 'node:fs';
import { connect, createProduct, newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test } from 'vitest';
import { query, scratchDatabase } from '../test/postgres';
import { serveForTest } from '../test/servers';

test('the manual’s statement for a restored database moves every sequence well ahead', async () => {
  const DATABASE_URL = await scratchDatabase(onTestFinished);
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);
  const [, statement] = /```sql\n(select setval[^`]+)/.exec(
    readFileSync('docs/running.md', 'utf8'),
  );
  await query(DATABASE_URL, statement);

  const behind = 'select sequencename from pg_sequences where coalesce(last_value, 0) < 1e7';
  expect((await query(DATABASE_URL, behind)).rows).toEqual([]);
  expect((await api.send('POST', '/users', newUser())).body.id).toBeGreaterThan(1e7);
  expect((await createProduct(api)).id).toBeGreaterThan(1e7);
});
