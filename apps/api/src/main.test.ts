import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch, serveForTest, temporaryDatabase } from '../test/servers';

async function refusal(environment) {
  const { code, stderr } = await launch({ DATABASE_URL: ':memory:', ...environment }).exited;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.+\n$/);
  return stderr;
}

test('a taken port ends in one line', async () => {
  const { port } = new URL((await serveForTest()).url);
  expect(await refusal({ PORT: port })).toMatch(/is taken.*set PORT/);
});

test('a bad setting ends in one line', async () => {
  expect(await refusal({ PORT: 'eighty' })).toMatch(/PORT cannot be "eighty".*0 to 65,535/);
  expect(await refusal({ LOG_LEVEL: 'loud' })).toMatch(/LOG_LEVEL cannot be "loud".*debug/);
});

test('an unwritable database ends in one line', async () => {
  const notAFolder = temporaryDatabase();
  writeFileSync(notAFolder, '');
  expect(await refusal({ DATABASE_URL: join(notAFolder, 'data.db') })).toMatch(/Set DATABASE_URL/);
});
