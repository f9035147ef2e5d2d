// The random walks of `npm run test:scenarios`, many more of them, in Chromium and against the real API.
// WALKS is how many for each implementation, and WALK_SEED picks other ones. Ids may be
// given as arguments, to walk only those.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../apps/web/e2e/chromium';
import { temporaryFolder } from '../scripts/temporary-folder';
import { serveHarness } from './serve-harness';

const { WALKS = '2000', WALK_SEED = '1' } = process.env;
await using server = await serveHarness();
using profile = temporaryFolder();

// Playwright records every request, which would slow this down. The page reports on its console.
const browser = spawn(chromiumOptions().executablePath ?? chromium.executablePath(), [
  ...'--headless --disable-gpu --disable-quic --no-first-run --enable-logging=stderr'.split(' '),
  ...'--disable-background-networking --disable-component-update --disable-sync'.split(' '),
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  // Without a debugging channel, a headless browser quits once the page has loaded.
  '--remote-debugging-port=0',
  `--user-data-dir=${profile.folder}`,
  `${server.url}/harness?${new URLSearchParams({ walks: WALKS, seed: WALK_SEED, only: process.argv.slice(2).join() })}`,
]);
const exited = once(browser, 'exit');

let verdict: string | undefined;
for await (const line of createInterface(browser.stderr)) {
  const message = /CONSOLE.*?\] "walks: (.*)", source/.exec(line)?.[1];
  if (message) console.log(message);
  verdict = /^Finished: (.*)/.exec(message ?? '')?.[1];
  if (verdict) break;
}

browser.kill();
await exited;
process.exitCode = verdict === '0 faults' ? 0 : 1;
