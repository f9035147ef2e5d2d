import { setImmediate } from 'node:timers/promises';
import { generateUser } from '@state-lab/shared/sample-data';
import { pino } from 'pino';
import { openDatabase } from '../db/open-database';
import { messageOf, StartupError } from '../startup-error';
import * as users from '../users/store';

/** Each batch is a transaction, short enough for a running server to write in between. */
const BATCH_SIZE = 2000;

export async function seed(databaseUrl: string, wanted: number): Promise<void> {
  // A failure ends the command, with a line of its own.
  const database = await openDatabase(databaseUrl, pino({ level: 'silent' }));
  let added = 0;
  try {
    let next = await database.read(users.highestId);
    while (added < wanted) {
      const batch = Array.from({ length: Math.min(BATCH_SIZE, wanted - added) }, () =>
        generateUser(next++),
      );
      const before = added;
      added += await database.write((db, announce) => {
        announce({ topic: 'users' });
        return users.createMany(db, batch);
      });
      showProgress(before, added, wanted);
      await setImmediate();
    }
    await database.afterSeeding();
  } catch (error) {
    throw new StartupError(
      `Stopped after adding ${added} users (${messageOf(error)}). Run it again for the rest.`,
    );
  } finally {
    await database.close();
  }
}

/** One line that counts up in a terminal, and a line for each tenth anywhere else. */
function showProgress(before: number, added: number, wanted: number): void {
  const line = `Added ${added.toLocaleString('en')} of ${wanted.toLocaleString('en')} users`;
  const tenth = (count: number) => Math.floor((count * 10) / wanted);
  if (process.stdout.isTTY) process.stdout.write(`\r${line}${added === wanted ? '\n' : ''}`);
  else if (tenth(added) > tenth(before)) console.log(line);
}
