// Type-checks the starter of every implementation, then installs, tests and serves the default one,
// with the tickets of its guide added.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { emptyProject } from './packed';
import { startServerProcess } from './server-process';
import { applyHunk } from './starter/apply-patch.js';

const ids = readdirSync('apps/web/src/implementations').filter((each) => !each.includes('.'));
const LIBRARIES = { '@reduxjs/toolkit': /^(redux|rtk-)/, '@tanstack/': /^query/ };
const OF_THE_LAB =
  /\blab\b|state_lab|scenario|benchmark|switcher|races|\bpanes?\b|scorecard|\/compare|sandbox|(?<!sass-)embedded|textbook|hardened|RenderCount|inspector|static.site|'site'|implementations\//i;

const write = (...args: string[]) =>
  spawnSync(process.execPath, ['scripts/starter/main.js', ...args], { encoding: 'utf8' });

function checkContents(id: string, folder: string): void {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path, text: readFileSync(path, 'utf8').replace(/"integrity": .*/g, '') }));
  assert.deepEqual(
    files.filter(({ text }) => OF_THE_LAB.test(text)).map(({ path }) => path),
    [],
  );
  for (const [library, users] of Object.entries(LIBRARIES)) {
    assert.equal(
      files.some(({ path, text }) => !path.endsWith('.md') && text.includes(library)),
      users.test(id),
      `${library} in ${id}`,
    );
  }
}

/** Only the web app differs between starters. It borrows the checkout's packages, but not its shared types. */
function checkTypes(folder: string): void {
  const scope = join(folder, 'node_modules', `@${basename(folder)}`);
  mkdirSync(scope, { recursive: true });
  symlinkSync(join(folder, 'packages/shared'), join(scope, 'shared'), 'junction');
  for (const name of readdirSync('node_modules').filter((each) =>
    /^(?!\.|@state-lab)/.test(each),
  )) {
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  execFileSync('npx', ['--no', '--', 'tsc', '-p', join(folder, 'apps/web')], { stdio: 'inherit' });
}

/** Each code block of the guide starts with its path. A diff's changes have blank lines between them. */
function addResource(folder: string): void {
  const guide = readFileSync(join(folder, 'docs/add-a-resource.md'), 'utf8');
  for (const [, kind, file = '', code = ''] of guide.matchAll(
    /^```(\w+)\n\/[/*] (\S+).*\n([^]*?)\n```/gm,
  )) {
    const path = join(folder, file);
    mkdirSync(dirname(path), { recursive: true });
    const edit = () => code.split('\n\n').reduce(applyHunk, readFileSync(path, 'utf8'));
    writeFileSync(path, kind === 'diff' ? edit() : `${code}\n`);
  }
}

using project = emptyProject();
const { folder, env } = project;
assert.match(write('zustand', join(folder, 'new')).stderr, new RegExp(ids.join(', ')));
assert.equal(write('redux', folder).status, 1);
assert.match(write(join(folder, '2027')).stderr, /needs a letter/);
assert.deepEqual(readdirSync(folder), ['package.json']);

for (const [index, id] of ids.entries()) {
  const app = join(folder, `app${index}`);
  const { status, stderr } = write(id, app);
  assert.equal(status, 0, stderr);
  checkContents(id, app);
  checkTypes(app);
}

const cwd = join(folder, 'my app');
mkdirSync(join(cwd, '.git'), { recursive: true });
assert.equal(write(cwd).status, 0);
assert.match(readFileSync(join(cwd, 'apps/web/index.html'), 'utf8'), /<title>My app</);
addResource(cwd);
for (const script of ['test', 'typecheck', 'lint']) {
  execFileSync('npm', ['run', script], { cwd, env, stdio: 'inherit' });
}

await using server = await startServerProcess('npm', ['start'], {
  cwd,
  env: { ...env, PORT: '0' },
});
const read = async (path = '') => (await fetch(server.url + path)).text();
assert.match(await read(/src="([^"]+\.js)"/.exec(await read())?.[1]), /users\/changeStatus/);
assert.match(await read('/api/users/summary'), /"total":240/);
assert.match(await read('/api/openapi.json'), /listTickets/);
console.log(`The starter works for ${ids.length} implementations.`);
