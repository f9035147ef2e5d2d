import type { Offer } from '@state-lab/shared';
import type { Db } from '../db/tables';

export function find(db: Db, code: string): Promise<Offer | undefined> {
  return db
    .selectFrom('coupons')
    .select(['code', 'kind', 'value', 'minimum', 'expires_at as expiresAt'])
    .where('code', '=', code)
    .executeTakeFirst();
}

export async function create(db: Db, { expiresAt, ...coupon }: Offer): Promise<void> {
  await db
    .insertInto('coupons')
    .values({ ...coupon, expires_at: expiresAt })
    .execute();
}
