#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { version } from '../../../package.json';
import { backUp } from './command/backup';
import { HELP, readCommand } from './command/read-command';
import { seed } from './command/seed';
import { createLogger } from './logger';
import { startServer } from './server';
import { checkExposure, readSettings, type Settings } from './settings';
import { StartupError } from './startup-error';

async function serve(settings: Settings): Promise<void> {
  checkExposure(settings);
  const server = await startServer({
    settings,
    logger: createLogger(settings.logLevel),
    // Beside the bundle. In development it is absent, and Vite serves the pages.
    webRoot: fileURLToPath(new URL('../web', import.meta.url)),
  });
  // Ctrl-C can arrive twice, from the terminal and again from npm.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void server.close());
  // `npm start` and `npx` pass a signal to their shell, which can end without passing it on.
  if (['start', 'npx'].includes(process.env.npm_lifecycle_event ?? '')) {
    const { ppid } = process;
    setInterval(() => process.ppid !== ppid && void server.close(), 200).unref();
  }
  console.log(`State Lab is running at ${server.url}`);
}

try {
  const command = readCommand(process.argv.slice(2));
  if (command.name === 'help') console.log(HELP);
  if (command.name === 'version') console.log(version);
  if (command.name === 'seed') await seed(readSettings(process.env).databaseUrl, command.users);
  if (command.name === 'backup') backUp(readSettings(process.env).databaseUrl, command.file);
  if (command.name === 'serve') {
    await serve(readSettings({ ...process.env, PORT: command.port ?? process.env.PORT }));
  }
} catch (error) {
  if (!(error instanceof StartupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
