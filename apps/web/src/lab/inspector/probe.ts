import type { Report } from '@/implementations/environment';
import { describeChanges } from './describe-changes';

const MAX_EVENTS = 100;

export interface LoggedEvent {
  id: number;
  name: string;
  changes: string[];
}

/** Collects what a pane reports about itself. */
export interface Probe {
  report: Report;
  countRender: () => void;
  /** `state` is undefined for an implementation that reports nothing. Events are newest first. */
  read: () => {
    renders: number;
    state: Record<string, unknown> | undefined;
    events: LoggedEvent[];
  };
}

export function createProbe(): Probe {
  let renders = 0;
  let state: Record<string, unknown> | undefined;
  let events: LoggedEvent[] = [];

  return {
    report(name, parts) {
      const next = { ...state, ...parts };
      const event = {
        id: (events[0]?.id ?? 0) + 1,
        name,
        changes: describeChanges(state ?? {}, next),
      };
      events = [event, ...events.slice(0, MAX_EVENTS - 1)];
      state = next;
    },
    countRender: () => void (renders += 1),
    read: () => ({ renders, state, events }),
  };
}
