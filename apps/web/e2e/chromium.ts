import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

/** CHROMIUM_PATH, else the Chromium on PATH, else Playwright's own. */
export function chromiumOptions(): LaunchOptions {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')])
    .find((path) => existsSync(path));
  return {
    executablePath: process.env.CHROMIUM_PATH || onPath,
    args: [
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP state-lab.test 127.0.0.1',
    ],
  };
}
