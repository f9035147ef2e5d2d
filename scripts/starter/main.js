// `npm run starter -- [id] <folder>` writes a new project with one implementation, from this source.
// It is plain JavaScript with no dependencies, so it works before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { filesFor } from './files.js';
import { manifestsFor, PRETTIER } from './manifests.js';
import { nameOf, rename } from './name.js';

const ids = readdirSync('apps/web/src/implementations').filter((each) => !each.includes('.'));

/** @type {(message: string) => never} */
function refuse(message) {
  console.error(message);
  process.exit(1);
}

const USAGE = `Run: npm run starter -- [id] <folder>\nThe ids are ${ids.join(', ')}.`;
const [target, id = 'redux-textbook', ...others] = process.argv.slice(2).reverse();
if (!target || others.length > 0) refuse(USAGE);
if (!ids.includes(id)) refuse(`There is no implementation "${id}". ${USAGE}`);
if (ids.includes(target)) refuse(`"${target}" is an id, and not a folder. ${USAGE}`);

// npm runs a script in the project's root, and says where it was called from.
const folder = resolve(process.env.INIT_CWD ?? '.', target);
const isEmpty = () => readdirSync(folder).every((each) => ['.git', '.DS_Store'].includes(each));
if (existsSync(folder) && !(statSync(folder).isDirectory() && isEmpty())) {
  refuse(`${folder} is not an empty folder, so nothing was written. Name a new one.`);
}
const name = nameOf(basename(folder));
if (!name) refuse('The app is named after its folder, so that name needs a letter from a to z.');

const files = filesFor(id);
const code = [...files].flatMap(([path, text]) => (path.endsWith('.md') ? [] : text)).join();
for (const [path, manifest] of Object.entries(manifestsFor(code))) {
  files.set(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
for (const [path, text] of files) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), rename(text, name));
}
for (const command of [
  // This drops what is not needed from the lockfile, and keeps the rest at the versions that are tested.
  'npm install --package-lock-only --prefer-offline --no-audit --no-fund --loglevel=error',
  `npx --yes --prefer-offline ${PRETTIER} --write --log-level warn .`,
]) {
  execSync(command, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
}
console.log(`Wrote ${files.size} files to ${folder}. Run "npm start" there.`);
