import * as z from 'zod/mini';
import { cartIdSchema } from '../records/cart';
import { parseOrRefuse } from './problems';

export const TOPICS = ['users', 'catalogue', 'cart'] as const;

/** One message of the change feed. It says what to read again, and carries no data. */
export const changeSchema = z.object({ topic: z.enum(TOPICS), id: z.optional(z.int()) });

export type Change = z.output<typeof changeSchema>;
export type Topic = Change['topic'];

/** A change as a write reports it. The cart's id picks the listeners, and is never sent. */
export interface Announcement extends Change {
  cartId?: string;
}

/** The cart that a listener asks to follow, if any. */
export function readFeedCart(search: URLSearchParams): string | undefined {
  const schema = z.object({ cart: z.optional(cartIdSchema) });
  return parseOrRefuse(schema, { cart: search.get('cart') || undefined }, 'invalid_query').cart;
}

/** The message for one listener, or nothing if the change is not theirs to hear. */
export function messageFor(
  listenerCartId: string | undefined,
  { cartId, ...change }: Announcement,
): string | undefined {
  return cartId === undefined || cartId === listenerCartId ? JSON.stringify(change) : undefined;
}
