import { cpSync, mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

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

/** A throw-away copy of the web app, to change its source in. The caller removes it. */
export function makeCopy(): string {
  const copy = mkdtempSync(join(tmpdir(), 'state-lab-copy-'));
  for (const path of COPIED) cpSync(path, join(copy, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}
