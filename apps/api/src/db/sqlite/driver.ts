import { createRequire } from 'node:module';
import type Driver from 'better-sqlite3';

const require = createRequire(import.meta.url);

/**
 * No one version of better-sqlite3 suits every Node.js that we support. Version 13 crashes without
 * Node-API 10, which came in 22.14. Version 12, when compiled for 24.19 or later, aborts during garbage collection. So 13 is an
 * optional dependency under another name, which npm installs wherever it can run.
 */
function pickPackage(): string {
  try {
    if (Number(process.versions.napi) >= 10) return require.resolve('better-sqlite3-13');
  } catch {
    // It was installed under Node.js 20, or without optional dependencies.
  }
  return 'better-sqlite3';
}

// Both versions have the interface that these types describe.
export const Sqlite = require(pickPackage()) as typeof Driver;

export type SqliteConnection = Driver.Database;
export type SqliteStatement = Driver.Statement;
