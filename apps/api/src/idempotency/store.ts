import { keyReused, type Idempotency } from '@state-lab/shared';
import type { Db } from '../db/tables';
import { digest } from '../digest';

const KEPT_FOR = 24 * 60 * 60 * 1000;

export async function pruneKeys(db: Db): Promise<void> {
  await db
    .deleteFrom('idempotency_keys')
    .where('expires_at', '<=', new Date().toISOString())
    .execute();
}

/**
 * Runs a write once per key, and gives repeats the first answer. `db` must be the write's own
 * transaction, so that the change and its record are committed together or not at all.
 */
export async function runOnce(
  db: Db,
  idempotency: Idempotency,
  write: () => Promise<unknown>,
): Promise<unknown> {
  const key = digest(idempotency.key);
  const request = digest(idempotency.request);
  const now = Date.now();
  const claim = { request, answer: 'null', expires_at: new Date(now + KEPT_FOR).toISOString() };

  // Claiming the key first makes a simultaneous repeat wait here until this transaction ends.
  const claimed = await db
    .insertInto('idempotency_keys')
    .values({ key, ...claim })
    .onConflict((conflict) =>
      conflict
        .column('key')
        .doUpdateSet(claim)
        .where('idempotency_keys.expires_at', '<=', new Date(now).toISOString()),
    )
    .returning('key')
    .executeTakeFirst();

  if (!claimed) {
    const first = await db
      .selectFrom('idempotency_keys')
      .select(['request', 'answer'])
      .where('key', '=', key)
      .executeTakeFirstOrThrow();
    if (first.request !== request) throw keyReused();
    return JSON.parse(first.answer);
  }

  const answer = await write();
  await db
    .updateTable('idempotency_keys')
    .set({ answer: JSON.stringify(answer ?? null) })
    .where('key', '=', key)
    .execute();
  return answer;
}
