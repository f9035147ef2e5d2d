import type { EntityAdapter, EntityState } from '@reduxjs/toolkit';
import { newest, type VersionedRecord } from '@/sync/versions';

/**
 * Stores the records that are newer than those in the table. Keeping the other objects stops a late
 * answer from undoing a write, and lets rows that did not change skip their render.
 */
export function upsertIfNewer<Item extends VersionedRecord>(
  adapter: EntityAdapter<Item, number>,
  table: EntityState<Item, number>,
  records: Item[],
): void {
  const newer = records.filter((record) => newest(table.entities[record.id], record) === record);
  adapter.setMany(table, newer);
}
