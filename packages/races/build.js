// Writes dist/: ES modules, and CommonJS for the test runners that need it.
import { execSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
for (const options of [
  '--outDir dist',
  '--outDir dist/cjs --module commonjs --verbatimModuleSyntax false',
]) {
  // To standard error, to keep the output of `npm pack` clean for scripts.
  execSync(`tsc --noEmit false ${options}`, { stdio: ['ignore', 2, 2] });
}
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
