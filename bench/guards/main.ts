// `npm run test:guards [part of a path]` removes each marked guard in turn, in a throw-away copy,
// and fails unless every scenario that the mark names then fails.
import { execFile } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { makeCopy } from '../copy';
import { allRemovals } from './all-removals';
import { fileOf, type Removal } from './removal';

/** A shared file's guards are tried on a version that uses it. */
const userOf = (path: string) => (/use-page-clamp|follow-changes/.test(path) ? 'query' : 'reducer');

interface Report {
  testResults: {
    assertionResults: { title: string; status: string; failureMessages: string[] }[];
  }[];
}

/** Resolves to those of the scenarios that did not fail on one of their own checks. */
async function survivors(copy: string, { path, scenarios, text }: Removal): Promise<string[]> {
  const id =
    /^(?:implementations\/|recipes\/(?=.*query)(?:tanstack-)?)([^/]+)/.exec(path)?.[1] ??
    userOf(path);
  const [file, output] = [join(copy, fileOf(path)), join(copy, 'report.json')];
  const original = readFileSync(file, 'utf8');
  writeFileSync(file, text);
  rmSync(output, { force: true });

  const only = `\\[${id}\\] passes (${scenarios.join('|')})$`;
  const vitest = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--project=scenarios',
    'scenarios/hardened.test',
    '-t',
    only,
  ];
  await new Promise((done) =>
    execFile(
      process.execPath,
      [...vitest, '--reporter=json', `--outputFile=${output}`],
      { cwd: copy },
      done,
    ),
  );
  writeFileSync(file, original);

  // Vitest wrote it. A removal that only breaks the build leaves no failed check, and proves nothing.
  const { testResults } = JSON.parse(readFileSync(output, 'utf8')) as Report;
  const failed = testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(
      ({ status, failureMessages }) =>
        status === 'failed' && failureMessages.join().includes("to be 'passed'"),
    );
  return scenarios.filter(
    (scenario) => !failed.some(({ title }) => title === `passes ${scenario}`),
  );
}

const [, , part = ''] = process.argv;
const queue = allRemovals().filter(({ path }) => path.includes(part));
const total = queue.length;
let unproven = 0;

async function work(): Promise<void> {
  using copy = makeCopy();
  for (let next = queue.shift(); next; next = queue.shift()) {
    const passing = await survivors(copy.folder, next);
    if (passing.length > 0) unproven += 1;
    const verdict = passing.length > 0 ? `NOT PROVEN by ${passing.join(', ')}` : 'proven';
    console.log(`${next.path}:${next.line} ${verdict}`);
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
console.log(`${total - unproven} passed, ${unproven} failed`);
process.exitCode = total > 0 && unproven === 0 ? 0 : 1;
