import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { temporaryFolder, type TemporaryFolder } from '../scripts/temporary-folder';

const COPIED = [
  'apps/web',
  'bench/harness',
  'packages/races',
  'packages/shared',
  'recipes',
  'package.json',
  'tsconfig.json',
  'vitest.config.ts',
];

/** A throw-away copy of the web app, to change its source in. */
export function makeCopy(): TemporaryFolder {
  const copy = temporaryFolder();
  for (const path of COPIED) cpSync(path, join(copy.folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy.folder, 'node_modules'), 'junction');
  return copy;
}
