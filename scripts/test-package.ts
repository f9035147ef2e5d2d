// Installs the package into an empty folder, and tries it as a user would.
// `test-package.ts [spec]` takes any npm spec, such as a git URL. By default it packs a tarball.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../package.json';
import { emptyProject, pack, whileServing, type Project } from './packed';

/** The generator needs a TypeScript with a JavaScript API, which ours has not. */
const CLIENT_TOOLS = ['openapi-typescript@7', 'openapi-fetch@0.14', 'typescript@5'];

function checkOutWithGeneratedClient({ folder, run, npx }: Project, url: string): void {
  run('npm', 'install', ...CLIENT_TOOLS);
  npx('openapi-typescript', `${url}/api/openapi.json`, '--output', 'state-lab.d.ts');
  copyFileSync('apps/api/test/generated-client.ts', join(folder, 'client.ts'));
  npx(
    'tsc',
    '--strict',
    '--skipLibCheck',
    '--target',
    'es2022',
    '--module',
    'nodenext',
    'client.ts',
  );
  const script = `import { buy } from './client.js'; console.log(JSON.stringify(await buy('${url}/api')))`;
  assert.match(
    run('node', '--input-type=module', '--eval', script),
    /"productId":15.*"total":4800/,
  );
}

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

using project = emptyProject();
const { folder, run, npx } = project;
console.log('Installing the package. If SQLite has to be compiled, this takes a minute or two.');
run('npm', 'install', process.argv[2] ?? pack(project));

assert.equal(npx('state-lab', '--version'), version);
assert.match(npx('state-lab', 'seed', '--users', '1000'), /1,000 of 1,000/);
assert.ok(existsSync(join(folder, 'data/state-lab.db')));

await whileServing(project, async (url) => {
  await tryServer(url);
  checkOutWithGeneratedClient(project, url);
});
console.log('The package works.');
