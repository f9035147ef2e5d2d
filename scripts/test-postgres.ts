// Runs the PostgreSQL tests: `test-postgres.ts [url]`. Given no URL, it starts a server of its own.
// The tests make and drop databases of their own, and never touch the one that the URL names.
import { spawnSync } from 'node:child_process';
import { findBinaries, withCluster } from './postgres-cluster';

function runTests(environment: Record<string, string>): void {
  const { status } = spawnSync('vitest run --project postgres', {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, ...environment },
  });
  process.exitCode = status ?? 1;
}

const url = process.argv[2] ?? process.env.TEST_DATABASE_URL;

if (url) {
  runTests({ TEST_DATABASE_URL: url });
} else if (findBinaries()) {
  await withCluster((TEST_DATABASE_URL, TEST_CLUSTER) =>
    runTests({ TEST_DATABASE_URL, TEST_CLUSTER }),
  );
} else {
  console.error('Install PostgreSQL, or give a URL: npm run test:postgres -- postgres://…');
  process.exitCode = 1;
}
