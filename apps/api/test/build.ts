import { fileURLToPath } from 'node:url';
import { build } from 'vite';

/** The tests start the command dozens of times, and a bundle starts far sooner than its source. */
export async function setup() {
  const root = fileURLToPath(new URL('..', import.meta.url));
  await build({ root, logLevel: 'error', build: { outDir: '../../dist/test/server' } });
}
