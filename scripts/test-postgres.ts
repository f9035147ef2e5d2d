// Runs the PostgreSQL tests: `test-postgres.ts [url]`. Given no URL, it starts a server of its own.
// The tests make and drop databases of their own, and never touch the one that the URL names.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { freePort } from './free-port';
import { controlCluster, createCluster, findBinaries } from './postgres-cluster';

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
  const port = await freePort();
  const cluster = createCluster(port);
  // Ctrl-C ends the tests, and this process goes on to stop the server.
  process.on('SIGINT', () => {});
  controlCluster(cluster, 'start');
  runTests({
    TEST_DATABASE_URL: `postgres://postgres@127.0.0.1:${port}/postgres`,
    TEST_CLUSTER: cluster,
  });
  controlCluster(cluster, 'stop');
  rmSync(cluster, { recursive: true });
} else {
  console.error('Install PostgreSQL, or give a URL: npm run test:postgres -- postgres://…');
  process.exitCode = 1;
}
