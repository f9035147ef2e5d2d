// `npm run bench [web|races|api]` measures, writes results.json, and rewrites the docs' tables from it.
import { cpus } from 'node:os';
import { measureApi } from './api/measure-api';
import { measureRaces } from './races/measure-races';
import { readRecords, RESULTS_FILE } from './tables';
import { measureWeb } from './web/measure-web';
import { writeRecord } from './write-record';

const part = process.argv[2];
if (part !== undefined && !['web', 'races', 'api'].includes(part)) {
  console.error('Name "web", "races" or "api" to run one part, or nothing to run all three.');
  process.exit(1);
}

const run = {
  date: new Date().toISOString().slice(0, 10),
  machine: `${cpus().length} cores of ${cpus()[0]?.model.trim()}, with Node.js ${process.versions.node}`,
};

const { results } = readRecords();
const isChosen = (name: string) => part === undefined || part === name;
if (isChosen('web')) results.web = await measureWeb(run);
if (isChosen('races')) results.races = { ...run, searches: await measureRaces() };
if (isChosen('api')) results.api = { ...run, sizes: await measureApi() };

await writeRecord(RESULTS_FILE, results);
