import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig, type TestUserConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const isLong = ({ moduleId }: TestSpecification): boolean =>
  /\/(textbook|hardened|translated|walk|durability|.*races)\.test/.test(moduleId);

/** Vitest starts the largest files first. These are short to read and the longest to run. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return [...sorted.filter(isLong), ...sorted.filter((file) => !isLong(file))];
  }
}

const inNode = (name: string, options: TestUserConfig) => ({
  test: {
    name,
    globalSetup: ['apps/api/test/build.ts'],
    setupFiles: ['apps/api/test/setup.ts'],
    testTimeout: 30_000,
    ...options,
  },
});

// Without isolation, since starting jsdom and loading React again for each file is slow.
const jsdom = { isolate: false, environment: 'jsdom', testTimeout: 30_000 };

const inApp = (name: string, options: TestUserConfig) => ({
  extends: 'apps/web/vite.config.ts',
  root: 'apps/web',
  test: { ...jsdom, name, setupFiles: ['test/setup.ts'], ...options },
});

const TEXTBOOK = ['redux-textbook', 'usestate', 'query-textbook', 'rtk-query-textbook'];
const DURABILITY = ['apps/api/src/durability.test.ts'];
const RACES = ['src/**/*.races.test.tsx'];
/** These play on every implementation, since each has its own cache, optimistic display and renders. */
const SCENARIOS = [
  'src/dashboard/find-races.test.tsx',
  'src/scenarios/{hardened,textbook,walk/walk}.test.ts',
  'src/scenarios/rules/{editing,good-network,load-more,orders,reading,renders,requests,shop}.test.*',
];

export default defineConfig({
  test: {
    // Scenarios spend much of their time waiting, so even a small machine runs several files at once.
    maxWorkers: Math.max(4, availableParallelism() - 1),
    sequence: { sequencer: LongestFirst },
    projects: [
      inNode('node', {
        isolate: false,
        include: ['packages/*/src/**/*.test.ts', 'apps/api/src/**/*.test.ts', 'bench/*.test.ts'],
        exclude: ['**/*.postgres.test.ts', ...DURABILITY],
      }),
      inNode('races:kit', { include: ['packages/races/src/*.test.tsx'] }),
      inNode('durability', { include: DURABILITY }),
      inNode('postgres', {
        // Without a URL, `pg` would try whatever server is on its default port.
        include: process.env.TEST_DATABASE_URL ? ['apps/api/src/**/*.postgres.test.ts'] : [],
        testTimeout: 60_000,
        hookTimeout: 60_000,
        // One of the files restarts the database server.
        fileParallelism: false,
      }),
      inApp('web', {
        include: ['{src,examples}/**/*.test.{ts,tsx}'],
        exclude: ['src/starter/**', ...SCENARIOS, ...RACES],
      }),
      // A burst makes a textbook version refetch 99 times, which is slow on a busy machine.
      inApp('scenarios', { include: SCENARIOS, testTimeout: 120_000 }),
      // A search mostly waits, and needs a page to itself, so four workers each take a share.
      ...['0', '1', '2', '3'].map((SHARE) =>
        inApp(`races:${SHARE}`, { include: RACES, env: { SHARE }, testTimeout: 1_800_000 }),
      ),
      // The starter's tests import one implementation, so each takes its place in turn. A textbook
      // version passes the slow network's only with its small fix, which a starter has.
      ...[...TEXTBOOK, 'redux', 'reducer', 'query', 'rtk-query'].map((id) =>
        inApp(`starter:${id}`, {
          include: ['src/starter/**/*.test.tsx'],
          exclude: TEXTBOOK.includes(id) ? ['**/slow-network.test.tsx'] : [],
          // As a list it comes before the alias `@`, which would otherwise win.
          alias: [
            {
              find: '@/implementations/redux-textbook',
              replacement: resolve('apps/web/src/implementations', id),
            },
          ],
        }),
      ),
      {
        extends: 'apps/web/vite.config.ts',
        test: { ...jsdom, name: 'recipes', include: ['recipes/**/*.test.{ts,tsx}'] },
      },
    ],
  },
});
