import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const isLong = ({ moduleId }: TestSpecification): boolean =>
  /\/(textbook|hardened|walk|durability|find-races)\.test/.test(moduleId);

/** Vitest starts the largest files first. These are short to read and the longest to run. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return [...sorted.filter(isLong), ...sorted.filter((file) => !isLong(file))];
  }
}

// Without isolation, since starting jsdom and loading React again for each file is slow.
const web = {
  isolate: false,
  environment: 'jsdom',
  setupFiles: ['test/setup.ts'],
  testTimeout: 30_000,
};

/** The starter's tests import one implementation, so each textbook version takes its place in turn. */
const starterProjects = ['redux-textbook', 'usestate', 'query-textbook', 'rtk-query-textbook'].map(
  (id) => ({
    extends: 'apps/web/vite.config.ts',
    root: 'apps/web',
    test: {
      ...web,
      name: `starter:${id}`,
      include: ['src/starter/*.test.tsx'],
      alias: { '@/implementations/redux-textbook': resolve(`apps/web/src/implementations/${id}`) },
    },
  }),
);

export default defineConfig({
  test: {
    // Scenarios spend much of their time waiting, so even a small machine runs several files at once.
    maxWorkers: Math.max(4, availableParallelism() - 1),
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        test: {
          name: 'node',
          include: ['packages/*/src/**/*.test.ts', 'apps/api/src/**/*.test.ts', 'bench/*.test.ts'],
          exclude: ['**/*.postgres.test.ts'],
          globalSetup: ['apps/api/test/build.ts'],
          setupFiles: ['apps/api/test/setup.ts'],
          testTimeout: 30_000,
        },
      },
      {
        test: {
          name: 'postgres',
          // Without a URL, `pg` would try whatever server is on its default port.
          include: process.env.TEST_DATABASE_URL ? ['apps/api/src/**/*.postgres.test.ts'] : [],
          globalSetup: ['apps/api/test/build.ts'],
          setupFiles: ['apps/api/test/setup.ts'],
          testTimeout: 60_000,
          hookTimeout: 60_000,
          // One of the files restarts the database server.
          fileParallelism: false,
        },
      },
      {
        extends: 'apps/web/vite.config.ts',
        root: 'apps/web',
        test: {
          ...web,
          name: 'web',
          include: ['{src,examples}/**/*.test.{ts,tsx}'],
          exclude: ['src/starter/**', '**/*.races.test.tsx'],
        },
      },
      {
        extends: 'apps/web/vite.config.ts',
        root: 'apps/web',
        test: {
          ...web,
          name: 'races',
          include: ['src/**/*.races.test.tsx'],
          testTimeout: 1_800_000,
        },
      },
      ...starterProjects,
      {
        extends: 'apps/web/vite.config.ts',
        test: {
          name: 'recipes',
          isolate: false,
          include: ['recipes/**/*.test.{ts,tsx}'],
          environment: 'jsdom',
          testTimeout: 30_000,
        },
      },
    ],
  },
});
