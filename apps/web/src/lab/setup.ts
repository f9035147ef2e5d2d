import { fromDigits, oneOf, wholeNumber } from '@state-lab/shared';
import * as z from 'zod/mini';
import {
  findImplementation,
  hardenedImplementations,
  implementations,
} from '@/dashboard/implementations';
import { fromSearch, toSearch } from '@/state/list-url';
import { scenarios } from '@/scenarios/all-scenarios';
import type { LAB_PARAMETERS } from './parameters';

export const MIN_PANES = 2;
export const MAX_PANES = 4;
export const MAX_DELAY = 5000;
export const MAX_SEED = 999_999;
export const TOOLS = ['panes', 'network', 'scenarios', 'source'] as const;

const DEFAULT_PANES = hardenedImplementations
  .slice(0, 3)
  .map(({ id }) => id)
  .join();

const upTo = (max: number, fallback = 0) => z._default(fromDigits(wholeNumber(0, max)), fallback);
const onOrOff = (fallback: 'on' | 'off') => z._default(oneOf(['on', 'off']), fallback);

function isChoiceOfPanes(list: string): boolean {
  const ids = list.split(',');
  const isKnown = ids.every((id) => findImplementation(id)) && new Set(ids).size === ids.length;
  return isKnown && ids.length >= MIN_PANES && ids.length <= MAX_PANES;
}

/** Everything that the lab's URL holds, so that any set-up can be shared and repeated. */
const setupSchema = z.strictObject({
  panes: z._default(z.string().check(z.refine(isChoiceOfPanes)), DEFAULT_PANES),
  linked: onOrOff('on'),
  latency: upTo(MAX_DELAY),
  jitter: upTo(MAX_DELAY),
  reorder: upTo(100),
  fail: upTo(100),
  lose: upTo(100),
  seed: upTo(MAX_SEED, 1),
  offline: onOrOff('off'),
  feed: z._default(oneOf(['working', 'muted', 'down']), 'working'),
  hold: z._default(oneOf(['nothing', 'requests', 'answers']), 'nothing'),
  inspector: onOrOff('off'),
  tool: z.optional(oneOf(TOOLS)),
  scenario: z.optional(oneOf(scenarios.map(({ id }) => id))),
  /** Whether the scenario starts by itself. */
  play: onOrOff('off'),
  /** What the source view shows: a feature, or a scenario's guards. */
  source: z.optional(z.string()),
} satisfies Record<(typeof LAB_PARAMETERS)[number], unknown>);

export type Setup = z.output<typeof setupSchema>;
export type ChangeSetup = (change: Partial<Setup>) => void;

export const readSetup = (search: string): Setup => fromSearch(setupSchema, search);
export const writeSetup = (setup: Setup): string =>
  toSearch(setupSchema, setup).replaceAll('%2C', ',');

/** Adds the first textbook version, unless one is there already. */
export function withTextbook(panes: string): string {
  const textbook = implementations.find(({ textbookOf }) => textbookOf)?.id;
  const ids = panes.split(',');
  return !textbook || ids.some((id) => findImplementation(id)?.textbookOf)
    ? panes
    : [...ids.slice(0, MAX_PANES - 1), textbook].join();
}
