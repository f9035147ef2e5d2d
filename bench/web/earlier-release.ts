import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { startBuiltServer, type BuiltServer } from '../../apps/web/e2e/built-server';
import { EARLIER_RELEASE } from '../../apps/web/src/lab/scorecard/results';

/** The hardened implementations that it had. */
export const EARLIER_IDS = ['redux', 'reducer', 'query'];

/** Builds it in the folder, and serves it. A copy of the project without its history has none. */
export async function startEarlierRelease(folder: string): Promise<BuiltServer | undefined> {
  const archive = join(folder, 'earlier.tar');
  const git = ['archive', '--prefix=earlier/', `--output=${archive}`, EARLIER_RELEASE];
  if (spawnSync('git', git).status !== 0) {
    console.log(`The history has no commit ${EARLIER_RELEASE}, so that comparison is left out.`);
    return undefined;
  }
  const cwd = join(folder, 'earlier');
  execFileSync('tar', ['-xf', archive, '-C', folder]);
  // Its `prepare` script builds it.
  execFileSync('npm', ['ci', '--silent', '--include=dev'], { cwd });
  return startBuiltServer(
    { DATABASE_URL: ':memory:', RATE_LIMIT: '0' },
    join(cwd, 'dist/server/main.js'),
  );
}
