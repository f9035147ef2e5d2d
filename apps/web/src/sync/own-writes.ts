// Rebases a write on this page's own earlier writes, so that a page never conflicts with itself.
import { ApiError, isUnconfirmed, toFailure } from '@/client/failure';

interface Saved {
  id: number;
  version: number;
}

interface Update<Result extends Saved = Saved> {
  /** Such as `user/42`. */
  record: string;
  idempotencyKey: string;
  send: (version: number) => Promise<Result>;
}

interface SentUpdate extends Update {
  /** The version that it made, where that is known. */
  made?: number;
}

interface Creation<Result extends Saved = Saved> {
  /** The same for every save of one draft, however it is edited in between. */
  draftId: string;
  idempotencyKey: string;
  send: () => Promise<Result>;
}

export interface OwnWrites {
  /** Sends an update that is based on `version`, and on whatever this page has saved since. */
  update: <Result extends Saved>(write: Update<Result>, version: number) => Promise<Result>;
  /** Makes a record once. If an earlier save of the draft has made it, `amend` is sent instead. */
  create: <Result extends Saved>(
    write: Creation<Result>,
    amend: (made: Saved) => Promise<Result>,
  ) => Promise<Result>;
  /** The server may have been restored from a backup, so ask it again what each write made. */
  forgetVersions: () => void;
}

const MAX_REMEMBERED = 200;

/** No record has it. The server looks at the idempotency key first, so a write sent with it can only be a repeat. */
const NO_VERSION = 0;

const isConflict = (error: unknown): boolean =>
  error instanceof ApiError && error.failure.code === 'version_conflict';

function ignoreRefusal(error: unknown): void {
  if (isUnconfirmed(toFailure(error))) throw error;
}

export function createOwnWrites(): OwnWrites {
  let updates: SentUpdate[] = [];
  /** The unconfirmed ones, by draft. */
  const creations = new Map<string, Creation>();
  const forget = (idempotencyKey: string) =>
    (updates = updates.filter((each) => each.idempotencyKey !== idempotencyKey));

  async function learnVersion(write: SentUpdate): Promise<void> {
    try {
      write.made ??= (await write.send(NO_VERSION)).version;
    } catch (error) {
      if (!isConflict(error)) throw error;
      forget(write.idempotencyKey);
    }
  }

  const update: OwnWrites['update'] = async (write, version) => {
    const mine: SentUpdate = updates.find(
      ({ idempotencyKey }) => idempotencyKey === write.idempotencyKey,
    ) ?? { ...write };
    if (!updates.includes(mine)) updates = [...updates.slice(1 - MAX_REMEMBERED), mine];
    const earlier = updates
      .slice(0, updates.indexOf(mine))
      .filter(({ record }) => record === write.record);
    // Scenario: status-twice, own-conflict, product-twice
    const isNextOurs = () => earlier.some(({ made }) => made === version + 1);

    if (isNextOurs()) return update(write, version + 1);
    try {
      const saved = await write.send(version);
      mine.made = saved.version;
      return saved;
    } catch (error) {
      // The conflict may be with an earlier write of ours that arrived, though its answer did not.
      // Scenario: unconfirmed-conflict
      if (isConflict(error)) await Promise.all(earlier.map(learnVersion));
      if (isConflict(error) && isNextOurs()) return update(write, version + 1);
      if (!isUnconfirmed(toFailure(error))) forget(write.idempotencyKey);
      throw error;
    }
  };

  const create: OwnWrites['create'] = async (write, amend) => {
    const { draftId, idempotencyKey, send } = write;
    const earlier = creations.get(draftId);
    if (earlier && earlier.idempotencyKey !== idempotencyKey) {
      const made = await earlier.send().catch(ignoreRefusal);
      if (made) return amend(made);
    }
    creations.delete(draftId);
    return send().catch((error: unknown) => {
      if (isUnconfirmed(toFailure(error))) creations.set(draftId, write);
      throw error;
    });
  };

  return { update, create, forgetVersions: () => updates.forEach((write) => delete write.made) };
}
