// `npm run bench [web|api]` measures, writes results.json, and rewrites the docs' tables from it.
import { cpus } from 'node:os';
import { measureApi } from './api/measure-api';
import { readRecords, RESULTS_FILE } from './tables';
import { measureWeb } from './web/measure-web';
import { writeRecord } from './write-record';

const part = process.argv[2];
if (part !== undefined && part !== 'web' && part !== 'api') {
  console.error('Name "web" or "api" to run one part, or nothing to run both.');
  process.exit(1);
}

const run = {
  date: new Date().toISOString().slice(0, 10),
  machine: `${cpus().length} cores of ${cpus()[0]?.model.trim()}, with Node.js ${process.versions.node}`,
};

const { results } = readRecords();
if (part !== 'api') results.web = await measureWeb(run);
if (part !== 'web') results.api = { ...run, sizes: await measureApi() };

await writeRecord(RESULTS_FILE, results);
