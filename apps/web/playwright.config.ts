import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './e2e/chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  outputDir: '../../test-results',
  forbidOnly: Boolean(process.env.CI),
  // Each test has a server of its own, and some wait out a real time-out or rate limit.
  workers: 2,
  fullyParallel: true,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: chromiumOptions(), viewport: { width: 1280, height: 800 } },
});
