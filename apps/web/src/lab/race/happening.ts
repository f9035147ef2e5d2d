import type { SentRequest } from '@state-lab/races';

/** Something that was done or seen, apart from the page's requests. */
export interface Note {
  /**
   * `action` is the person's, and `screen` what they saw. `event` befell the device or the feed.
   * `other` is someone else's doing on the server, and `server` what the server had.
   */
  kind: 'step' | 'action' | 'screen' | 'event' | 'other' | 'server';
  text: string;
  /** What it is about. Notes with one subject are alike, and the latest says how that stands. */
  subject?: string;
  /** For what the screen shows: the reads that bring it. */
  source?: RegExp | undefined;
  /** Counts from 1. */
  tab?: number;
}

/** One thing that happened in a run. `at` is from `performance.now()`. */
export type Happening = { at: number } & (
  | Note
  | { kind: 'sent' | 'arrived' | 'ended'; request: SentRequest }
  /** Stands for several that are alike. */
  | { kind: 'fold'; text: string }
);

export type TakeNote = (note: Note, at?: number) => void;

/** A request's body, without the braces and quotes of JSON. */
export const plainly = (json = ''): string => json.replace(/["{}]/g, '').replace(/,(?! )/g, ', ');
