import * as z from 'zod/mini';
import { cartIdSchema } from '../shop/schemas';
import { parseOrRefuse } from './problems';

export const TOPICS = ['users', 'catalogue', 'cart', 'orders'] as const;

/** One message of the change feed. It says what to read again, and carries no data. */
export const changeSchema = z.object({ topic: z.enum(TOPICS), id: z.optional(z.int()) });

export type Change = z.output<typeof changeSchema>;
export type Topic = Change['topic'];

/** A change as a write reports it. The cart's id picks the listeners, and is never sent. */
export interface Announcement extends Change {
  cartId?: string;
}

/** A page cannot see a socket's pings, so a listener may ask for this message beside each one. */
export const HEARTBEAT = '{"heartbeat":true}';
export const HEARTBEAT_INTERVAL = 30_000;

/** What a listener asks for. */
export interface FeedOptions {
  cartId: string | undefined;
  wantsHeartbeat: boolean;
}

export function readFeedOptions(search: URLSearchParams): FeedOptions {
  const schema = z.object({ cart: z.optional(cartIdSchema) });
  const { cart } = parseOrRefuse(
    schema,
    { cart: search.get('cart') || undefined },
    'invalid_query',
  );
  return { cartId: cart, wantsHeartbeat: search.get('heartbeat') === 'on' };
}

/** The message for one listener, or nothing if the change is not theirs to hear. */
export function messageFor(
  listenerCartId: string | undefined,
  { cartId, ...change }: Announcement,
): string | undefined {
  return cartId === undefined || cartId === listenerCartId ? JSON.stringify(change) : undefined;
}
