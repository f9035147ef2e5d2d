// Installs the package into an empty folder, and tries it as a user would.
// `test-package.ts [spec]` takes any npm spec, such as a git URL. By default it packs a tarball.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { version } from '../package.json';
import { freePort } from './free-port';

const folder = mkdtempSync(join(tmpdir(), 'state-lab-package-'));
const env = { ...process.env, DATABASE_URL: '', HOST: '', ACCESS_TOKEN: '' };
const run = (command: string, args: string[], cwd = folder): string =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8' }).trim();
const pack = (): string =>
  join(folder, run('npm', ['pack', '--silent', '--pack-destination', folder], process.cwd()));

async function tryServer(url: string): Promise<void> {
  assert.match(await (await fetch(`${url}/api/users/summary`)).text(), /"total":1240/);

  // Follows every script that a deep link leads to, however indirectly.
  const page = await (await fetch(`${url}/query/users/7`)).text();
  const scriptsIn = (text: string): string[] => text.match(/[\w.-]+-[\w-]{8}\.js\b/g) ?? [];
  const names = new Set(scriptsIn(page));
  let code = '';
  for (const name of names) {
    const response = await fetch(`${url}/assets/${name}`);
    const text = await response.text();
    assert.match(response.headers.get('Cache-Control') ?? '', /immutable/, name);
    assert.ok(
      text.length < 1024 || response.headers.has('Content-Encoding'),
      `${name} is not compressed`,
    );
    for (const next of scriptsIn(text)) names.add(next);
    code += text;
  }
  assert.ok(
    code.includes('export function createPaginationReducer'),
    'The source view has no source',
  );
}

try {
  console.log('Installing the package. If SQLite has to be compiled, this takes a minute or two.');
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { 'better-sqlite3': true } }),
  );
  run('npm', ['install', process.argv[2] ?? pack()]);

  assert.equal(run('npx', ['--no', '--', 'state-lab', '--version']), version);
  assert.match(
    run('npx', ['--no', '--', 'state-lab', 'seed', '--users', '1000']),
    /1,000 of 1,000/,
  );
  assert.ok(existsSync(join(folder, 'data/state-lab.db')));

  const port = await freePort();
  const server = spawn(join(folder, 'node_modules/.bin/state-lab'), ['--port', `${port}`], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'close');
  await Promise.race([once(server.stdout.resume(), 'data'), exited]);
  await tryServer(`http://127.0.0.1:${port}`).finally(() => server.kill());
  assert.deepEqual(await exited, [0, null]);
  console.log('The package works.');
} finally {
  rmSync(folder, { recursive: true });
}
