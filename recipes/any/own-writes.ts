// The bug: two saves are based on one version, so the second is refused as a conflict, though the
// only other change is the page's own. Here a save builds on those before it, answered or not.
//
//   const save = createOwnWrites({ isConflict, isUnconfirmed }); // one for each record
//   await save(user.version, (version, key) => api.patchUser(user.id, edit, { version, key }));
//
// Put any retries inside `send`. To try a failed save again, pass its key as a third argument.
// The server must raise a version by one, and answer the key of an applied write as it did before,
// without looking at the version.
import { createQueues } from './ordered-writes';
import { randomId } from './random-id';

/** Resolves to the saved record, and rejects on a failure. With Redux Toolkit, use `unwrap()`. */
type Send<Saved> = (version: number, idempotencyKey: string) => Promise<Saved>;

interface Failures {
  isConflict: (error: unknown) => boolean;
  /** The write may or may not have happened: no answer came, or a 5xx. */
  isUnconfirmed: (error: unknown) => boolean;
}

/** No record has it, so a write sent with it changes nothing. It only asks what its key saved. */
const NO_VERSION = 0;
const MAX_REMEMBERED = 200;

export function createOwnWrites<Saved extends { version: number }>(failures: Failures) {
  type Write = { key: string; send: Send<Saved>; made?: number | undefined };
  const enqueue = createQueues();
  let writes: Write[] = [];
  const forget = (write: Write) => (writes = writes.filter((each) => each !== write));

  async function learnVersion(write: Write): Promise<void> {
    try {
      write.made ??= (await write.send(NO_VERSION, write.key)).version;
    } catch (error) {
      if (!failures.isConflict(error)) throw error;
      forget(write);
    }
  }

  async function saveNow(version: number, send: Send<Saved>, key: string): Promise<Saved> {
    const write: Write = writes.find((each) => each.key === key) ?? { key, send };
    if (!writes.includes(write)) writes = [...writes.slice(1 - MAX_REMEMBERED), write];
    const earlier = writes.slice(0, writes.indexOf(write));
    // Scenario: status-twice, own-conflict, product-twice
    const isNextOurs = () => earlier.some(({ made }) => made === version + 1);

    if (isNextOurs()) return saveNow(version + 1, send, key);
    try {
      const saved = await send(version, key);
      write.made = saved.version;
      return saved;
    } catch (error) {
      // The conflict may be with an earlier write of ours that arrived, though its answer did not.
      // Scenario: unconfirmed-conflict
      if (failures.isConflict(error)) await Promise.all(earlier.map(learnVersion));
      if (failures.isConflict(error) && isNextOurs()) return saveNow(version + 1, send, key);
      if (!failures.isUnconfirmed(error)) forget(write);
      throw error;
    }
  }

  const save = (basedOn: number, send: Send<Saved>, key = randomId()): Promise<Saved> =>
    enqueue('saves', () => saveNow(basedOn, send, key));

  /** Call it on reconnecting. The server may have been restored, so it is asked again what each made. */
  save.forgetVersions = (): void => writes.forEach((write) => delete write.made);
  return save;
}
