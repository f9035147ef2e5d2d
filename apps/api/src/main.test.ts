import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, newUser } from '@state-lab/shared/contract';
import { generateUser } from '@state-lab/shared/sample-data';
import { expect, test } from 'vitest';
import { launch, serveForTest, temporaryDatabase } from '../test/servers';

async function refusal(environment, args = []) {
  const { code, stderr } = await launch({ DATABASE_URL: ':memory:', ...environment }, args).exited;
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

test.each([
  [{ HOST: '0.0.0.0' }, [], 'Set ACCESS_TOKEN'],
  [{ TRUST_PROXY: 'nginx' }, [], 'TRUST_PROXY cannot be'],
  [{ DATABASE_URL: 'mysql://user:secret@localhost/shop' }, [], 'DATABASE_URL must be'],
  [{ DATABASE_URL: 'file:./shop.db' }, [], 'DATABASE_URL must be'],
  [{}, ['--colour'], "Unknown option '--colour'. See"],
  [{ ALLOWED_ORIGINS: 'https://app.example,*' }, [], 'List exact origins'],
  [{}, ['backup'], 'backup takes one file name'],
  [{}, ['plant'], 'no command "plant"'],
  [{}, ['seed', '--users', '1.5'], '--users cannot be "1.5"'],
])('%j %j ends in one line', async (environment, args, message) => {
  expect(await refusal(environment, args)).toContain(message);
});

test('seed adds exactly the number asked for, beside a running server', async () => {
  const DATABASE_URL = temporaryDatabase();
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);
  await api.send('POST', '/users', newUser({ email: generateUser(300).email }));

  const { code, stdout } = await launch({ DATABASE_URL }, ['seed', '--users', '2500']).exited;
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/Added 1,999 of 2,500.*Added 2,500 of 2,500 users\n$/s),
  ]);
  expect((await api.read('/users/summary')).total).toBe(2741);
});

test('an unwritable database ends in one line', async () => {
  const notAFolder = temporaryDatabase();
  writeFileSync(notAFolder, '');
  expect(await refusal({ DATABASE_URL: join(notAFolder, 'data.db') })).toMatch(/Set DATABASE_URL/);
});
