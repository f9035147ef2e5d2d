// The bug: two saves are based on one version, so the second is refused as a conflict, though the
// only other change is the page's own. Here a save builds on those before it, answered or not.
//
//   const save = createOwnWrites({ isConflict, isUnconfirmed });
//   await save(user.version, (version, key) => api.patchUser(user.id, edit, { version, key }));
//
// Make one for each record, and again if the database is restored. The server must raise a version
// by one, and answer the key of an applied write as it did before, without looking at the version.
//
// Limit: inside a retry, such as safe-retry's, pass the retry's idempotency key as a third argument.
// Without it a save survives one lost answer, but after two in a row the retry is a second save.

/** Resolves to the saved record, and rejects on a failure. With Redux Toolkit, use `unwrap()`. */
type Send<Saved> = (version: number, idempotencyKey: string) => Promise<Saved>;

/** No record has it, so a write sent with it changes nothing. It only asks what its key saved. */
const NO_VERSION = 0;

export function createOwnWrites<Saved extends { version: number }>(failures: {
  isConflict: (error: unknown) => boolean;
  /** The write may or may not have happened: no answer came, or a 5xx. */
  isUnconfirmed: (error: unknown) => boolean;
}): (basedOn: number, send: Send<Saved>, idempotencyKey?: string) => Promise<Saved> {
  const ownVersions = new Set<number>();
  const unconfirmed = new Map<string, Send<Saved>>();
  let lastSave: Promise<unknown> = Promise.resolve();

  function remember(saved: Saved): Saved {
    ownVersions.add(saved.version);
    return saved;
  }

  async function checkUnconfirmed(): Promise<void> {
    for (const [idempotencyKey, send] of unconfirmed) {
      await send(NO_VERSION, idempotencyKey).then(remember, (error: unknown) => {
        if (failures.isUnconfirmed(error)) throw error;
      });
      unconfirmed.delete(idempotencyKey);
    }
  }

  async function save(version: number, send: Send<Saved>, givenKey?: string): Promise<Saved> {
    while (ownVersions.has(version + 1)) version++;
    const idempotencyKey = givenKey ?? crypto.randomUUID();
    try {
      return remember(await send(version, idempotencyKey));
    } catch (error) {
      if (failures.isUnconfirmed(error)) {
        // If only the answer was lost, reporting a failure would invite a second save.
        const saved = await send(NO_VERSION, idempotencyKey).catch(() => undefined);
        if (saved) return remember(saved);
        unconfirmed.set(idempotencyKey, send);
      } else if (failures.isConflict(error)) {
        await checkUnconfirmed();
        if (ownVersions.has(version + 1)) return save(version, send, givenKey);
      }
      throw error;
    }
  }

  return (basedOn, send, idempotencyKey) => {
    const start = () => save(basedOn, send, idempotencyKey);
    const saving = lastSave.then(start, start);
    lastSave = saving;
    return saving;
  };
}
