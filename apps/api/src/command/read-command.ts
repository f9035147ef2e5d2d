import { parseArgs } from 'node:util';
import { fromDigits, wholeNumber } from '@state-lab/shared';
import { readValue } from '../settings';
import { messageOf, StartupError } from '../startup-error';

export const HELP = `Usage:
  state-lab [--port N]       Serve the web app and the API
  state-lab seed --users N   Add N generated users to the database
  state-lab backup FILE      Copy a SQLite database to a new file, even while it is in use
  state-lab --help, --version

Settings, from the environment:
  PORT, HOST       Where to listen (3000, 127.0.0.1)
  DATABASE_URL     A SQLite file (data/state-lab.db), or a postgres:// URL
  ACCESS_TOKEN     Required of every client once set, and needed when HOST is not loopback
  ALLOWED_ORIGINS  Other front ends that may use the API, such as http://localhost:5173
  TRUST_PROXY      Express's setting of that name, for running behind a reverse proxy
  RATE_LIMIT       Writes a minute per address (6000), or 0 for no limit
  LOG_LEVEL        fatal, error, warn, info (the default), debug, trace or silent`;

export type Command =
  | { name: 'help' | 'version' }
  | { name: 'serve'; port: string | undefined }
  | { name: 'seed'; users: number }
  | { name: 'backup'; file: string };

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  port: { type: 'string' },
  users: { type: 'string' },
} as const;

const misuse = (what: string): StartupError => new StartupError(`${what}. See state-lab --help.`);

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse(messageOf(error).replace(/\.\s.*/s, ''));
  }
}

export function readCommand(args: string[]): Command {
  const { values, positionals } = parse(args);
  const name = positionals.join(' ') || 'serve';
  if (values.help) return { name: 'help' };
  if (values.version) return { name: 'version' };

  if (positionals[0] === 'backup') {
    const [, file, ...more] = positionals;
    if (!file || more.length > 0 || Object.keys(values).length > 0) {
      throw misuse('backup takes one file name');
    }
    return { name: 'backup', file };
  }
  if (name === 'serve') {
    if (values.users !== undefined) throw misuse('--users goes with seed');
    return { name, port: values.port };
  }
  if (name !== 'seed') throw misuse(`There is no command ${JSON.stringify(name)}`);
  if (values.users === undefined || values.port !== undefined) throw misuse('seed takes --users N');
  return {
    name,
    users: readValue('--users', values.users, fromDigits(wholeNumber(1, 10_000_000))),
  };
}
