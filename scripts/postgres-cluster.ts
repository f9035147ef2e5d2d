// A throw-away PostgreSQL server, from the binaries that are installed.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chownSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { freePort } from './free-port';
import { temporaryFolder } from './temporary-folder';

/** Debian and Ubuntu keep the server's programs off PATH. */
const DEBIAN = '/usr/lib/postgresql';

export function findBinaries(): string | undefined {
  const versions = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).toSorted((a, b) => Number(b) - Number(a))
    : [];
  const folders = [
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return folders.find((folder) => existsSync(join(folder, 'initdb')));
}

/** PostgreSQL refuses to run as root. */
const NOBODY = { uid: 65534, gid: 65534 };
const owner = process.getuid?.() === 0 ? NOBODY : undefined;

function run(folder: string, program: string, args: string[]): void {
  execFileSync(join(findBinaries() ?? '', program), ['--pgdata', folder, ...args], {
    cwd: folder,
    stdio: 'pipe',
    ...owner,
  });
}

function createCluster(folder: string, port: number): void {
  if (owner) chownSync(folder, owner.uid, owner.gid);
  run(folder, 'initdb', [
    '--username=postgres',
    '--auth=trust',
    '--encoding=UTF8',
    '--no-locale',
    '--no-sync',
  ]);
  appendFileSync(
    join(folder, 'postgresql.conf'),
    `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\n`,
  );
}

export function controlCluster(folder: string, action: 'start' | 'stop'): void {
  run(folder, 'pg_ctl', ['--wait', '--log', join(folder, 'log'), action]);
}

/** Gives the work a new server's URL and folder, and then removes the server. */
export async function withCluster<Result>(
  work: (url: string, folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const port = await freePort();
  using temporary = temporaryFolder();
  const { folder } = temporary;
  createCluster(folder, port);
  // Ctrl-C ends the work's own processes, and this one goes on to stop the server.
  process.on('SIGINT', () => {});
  controlCluster(folder, 'start');
  try {
    return await work(`postgres://postgres@127.0.0.1:${port}/postgres`, folder);
  } finally {
    controlCluster(folder, 'stop');
  }
}
