// Brings a checkout up to date before another command runs: `ensure.js installed [built]`.
// It is plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @type {(folder: string) => string[]} */
const filesUnder = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : [path];
    });

/**
 * Runs an npm command, unless the stamp shows that it last succeeded on the same inputs.
 * @param {{ command: string, notice: string, stamp: string, inputs: string[] }} step
 */
function runIfStale({ command, notice, stamp, inputs }) {
  // A native module only loads in the major version of Node that it was compiled for.
  const hash = createHash('sha256').update(process.versions.modules);
  for (const path of inputs) hash.update(path).update(readFileSync(path));
  const fingerprint = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;

  console.log(notice);
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) {
    console.error(`"${command}" failed. Fix the error above, then try again.`);
    process.exit(1);
  }
  writeFileSync(stamp, fingerprint);
}

if (process.argv.includes('installed')) {
  runIfStale({
    command: 'npm ci --include=dev',
    notice: 'Installing. If SQLite has to be compiled, this takes a minute or two.',
    stamp: 'node_modules/.installed-from',
    inputs: ['package-lock.json'],
  });
}

if (process.argv.includes('built')) {
  runIfStale({
    command: 'npm run build',
    notice: 'Building.',
    stamp: 'dist/server/.built-from',
    inputs: ['package-lock.json', 'package.json', ...['apps', 'packages'].flatMap(filesUnder)],
  });
}
