import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'api',
          include: ['{apps/api,packages/shared}/src/**/*.test.ts'],
          setupFiles: ['apps/api/test/setup.ts'],
          testTimeout: 30_000,
        },
      },
      {
        extends: 'apps/web/vite.config.ts',
        root: 'apps/web',
        test: {
          name: 'web',
          environment: 'jsdom',
          setupFiles: ['test/setup.ts'],
          testTimeout: 30_000,
        },
      },
    ],
  },
});
