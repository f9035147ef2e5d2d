// The writes that need more than one plain call to be safe.
import type { Checkout, Product, User, UserPatch } from '@state-lab/shared';
import { toFailure } from '@/client/failure';
import { randomId } from '@/client/random-id';
import type { ProductCreation, ProductUpdate, ProfileSave } from '@/client/writes';
import { toReceipt, type Receipt } from '@/state/write-state';
import type { CachedCart } from './cart';
import type { Sync } from './sync';

interface UserUpdate {
  idempotencyKey?: string;
  id: number;
  /** The version that was on show when the change was made. */
  version: number;
  fields: UserPatch;
}

/** A new user has no id. */
export type ProfileWrite = ProfileSave & { id?: number | undefined };

export function sendUserUpdate(
  { api, ownWrites }: Sync,
  { idempotencyKey = randomId(), id, version: seen, fields: body }: UserUpdate,
): Promise<User> {
  const send = (version: number) =>
    api('updateUser', { params: { id }, body, version, idempotencyKey });
  return ownWrites.update({ record: `user/${id}`, idempotencyKey, send }, seen);
}

export function sendProfile(
  sync: Sync,
  { idempotencyKey, draftId, id, version, fields, edits }: ProfileWrite,
): Promise<User> {
  if (id !== undefined && version !== undefined) {
    return sendUserUpdate(sync, { idempotencyKey, id, version, fields: edits });
  }
  const send = () => sync.api('createUser', { body: fields, idempotencyKey });
  return sync.ownWrites.create({ draftId, idempotencyKey, send }, (made) =>
    sendUserUpdate(sync, { idempotencyKey, id: made.id, version: version ?? made.version, fields }),
  );
}

export function sendProductUpdate(
  { api, ownWrites }: Sync,
  { idempotencyKey, id, version: seen, fields: body }: ProductUpdate,
): Promise<Product> {
  const send = (version: number) =>
    api('updateProduct', { params: { id }, body, version, idempotencyKey });
  return ownWrites.update({ record: `product/${id}`, idempotencyKey, send }, seen);
}

export function sendNewProduct(
  sync: Sync,
  { idempotencyKey, draftId, fields }: ProductCreation,
): Promise<Product> {
  const send = () => sync.api('createProduct', { body: fields, idempotencyKey });
  return sync.ownWrites.create({ draftId, idempotencyKey, send }, ({ id, version }) =>
    sendProductUpdate(sync, { idempotencyKey, id, version, fields }),
  );
}

/**
 * The idempotency key comes from the cart's version and not from chance. Trying an unconfirmed
 * checkout again repeats it, even from another tab, while a cart that was filled again makes a new
 * order. Resolves with the emptied cart too, which the server does not send.
 */
export async function sendCheckout(
  { api, cartId, generation }: Sync,
  seen: Checkout,
  cartVersion = 0,
): Promise<{ receipt: Receipt; cart: CachedCart }> {
  const order = await api('placeOrder', {
    params: { cartId },
    body: seen,
    idempotencyKey: `${cartId}/${cartVersion}/${seen.total}`,
  });
  const cart = { lines: [], coupon: null, version: cartVersion + 1, generation: generation() };
  return { receipt: toReceipt(order), cart };
}

/** For `.catch` on a deletion: if someone else deleted it first, the aim is met. */
export function ignoreNotFound(error: unknown): void {
  if (toFailure(error).code !== 'not_found') throw error;
}
