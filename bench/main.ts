// `npm run bench [web|api]` measures, writes results.json, and rewrites the docs' tables from it.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format } from 'prettier';
import type { Results } from '../apps/web/src/lab/scorecard/results';
import { measureApi } from './api/measure-api';
import { DOCUMENTS, RESULTS_FILE, withTables } from './tables';
import { measureWeb } from './web/measure-web';

const part = process.argv[2];
if (part !== undefined && part !== 'web' && part !== 'api') {
  console.error('Name "web" or "api" to run one part, or nothing to run both.');
  process.exit(1);
}

const run = {
  date: new Date().toISOString().slice(0, 10),
  machine: `${cpus().length} cores of ${cpus()[0]?.model.trim()}, with Node.js ${process.versions.node}`,
};

// Only this command writes the file.
const results = JSON.parse(readFileSync(RESULTS_FILE, 'utf8')) as Results;

async function write(filepath: string, text: string): Promise<void> {
  writeFileSync(filepath, await format(text, { filepath, singleQuote: true, printWidth: 100 }));
}

if (part !== 'api') results.web = { ...run, ...(await measureWeb()) };
if (part !== 'web') results.api = { ...run, sizes: await measureApi() };

await write(RESULTS_FILE, JSON.stringify(results));
for (const path of DOCUMENTS) await write(path, withTables(readFileSync(path, 'utf8'), results));
console.log(`Wrote ${[RESULTS_FILE, ...DOCUMENTS].join(', ')}`);
