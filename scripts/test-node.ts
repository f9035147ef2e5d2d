// `test-node.ts [versions]` installs the package under each Node.js, starts it and writes to it.
import assert from 'node:assert/strict';
import { request } from 'node:http';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { emptyProject, pack, whileServing } from './packed';

/** The lowest that `engines` allows of each line, and its newest. */
const VERSIONS = ['20.19.0', '20', '22.12.0', '22', '24.0.0', '24', '26.0.0', '26'];

/** The `node` package picks one of these, which have the binary and its headers. */
const BINARIES = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;

async function write(url: string): Promise<void> {
  const sent = request(`${url}/api/users/1`, {
    method: 'PATCH',
    // How an offer to upgrade is declined depends on the version too.
    headers: {
      'Content-Type': 'application/json',
      'If-Match': '"1"',
      Connection: 'Upgrade',
      Upgrade: 'h2c',
    },
  });
  await new Promise((resolve, reject) => {
    sent
      .on('response', (response) => resolve(text(response)))
      .on('error', reject)
      .end('{"age":99}');
  });
  assert.match(await (await fetch(`${url}/api/users/1`)).text(), /"age":99.*"version":2/);
}

async function tryUnder(version: string, tarball: string): Promise<void> {
  using project = emptyProject();
  const { folder, env, run, npx } = project;
  run('npm', 'install', '--silent', '--prefix', 'runtime', `${BINARIES}@${version}`);
  const home = join(folder, 'runtime/node_modules', BINARIES);
  env.PATH = [join(home, 'bin'), env.PATH].join(delimiter);
  env.npm_config_nodedir = home;
  const found = run('node', '--version');
  assert.ok(`${found}.`.startsWith(`v${version}.`), `${found} is not ${version}`);

  run('npm', 'install', '--loglevel=error', tarball);
  await whileServing(project, write);
  npx('state-lab', 'backup', 'copy.db');
  console.log(`It works on Node.js ${found}.`);
}

console.log('Where SQLite has to be compiled, each version takes a minute or two.');
using store = emptyProject();
const tarball = pack(store);
for (const version of process.argv.length > 2 ? process.argv.slice(2) : VERSIONS) {
  await tryUnder(version, tarball);
}
