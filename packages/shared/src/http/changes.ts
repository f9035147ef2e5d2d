import * as z from 'zod/mini';
import { audienceSchema, endpointsByTopic } from '../resources';
import { parseOrRefuse } from './problems';

export type Topic = keyof typeof endpointsByTopic;
export const TOPICS = Object.keys(endpointsByTopic) as Topic[]; // `keys` forgets which they are.

/** One message of the change feed. It says what to read again, and carries no data. */
export const changeSchema = z.object({ topic: z.enum(TOPICS), id: z.optional(z.int()) });

export type Change = z.output<typeof changeSchema>;

/** A change as a write reports it. */
export interface Announcement extends Change {
  /** A secret id. Only listeners who have given it are told, and it is never sent. */
  audience?: string;
}

/** A page cannot see a socket's pings, so a listener may ask for this message beside each one. */
export const HEARTBEAT = '{"heartbeat":true}';
export const HEARTBEAT_INTERVAL = 30_000;

/** What a listener asks for. */
export interface FeedOptions {
  audiences: string[];
  wantsHeartbeat: boolean;
}

export function readFeedOptions(search: URLSearchParams): FeedOptions {
  const given = Object.fromEntries([...search].filter(([, value]) => value !== ''));
  return {
    audiences: Object.values<string>(parseOrRefuse(audienceSchema, given, 'invalid_query')),
    wantsHeartbeat: given.heartbeat === 'on',
  };
}

/** The message for one listener, or nothing if the change is not theirs to hear. */
export const messageFor = (
  audiences: string[],
  { audience, ...change }: Announcement,
): string | undefined =>
  audience === undefined || audiences.includes(audience) ? JSON.stringify(change) : undefined;
