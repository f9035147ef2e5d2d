// What the calm run shows. Every other run is measured against it.
import { listRequests } from '../request.js';
import type { Verdict } from './judge.js';
import { titlesOf } from './race-steps.js';
import type { Run } from './run.js';
import type { Stage } from './stage.js';
import { messageOf } from './story.js';

/** A request that comes this many milliseconds after the user has acted was debounced. */
const DEBOUNCE = 100;

export function refuseBadCalmRun<Context>(
  { stopped, requests, fault }: Run & Verdict,
  { network, test, environment, match, lateTime }: Stage<Context>,
): void {
  if (!environment.haveTimersRun) {
    throw new Error(
      "These fake timers cannot be advanced, so no debounce or retry would fire. Use real timers, or Vitest's or Jest's modern ones.",
    );
  }
  if (stopped) {
    const title = titlesOf(test.steps)[stopped.nth - 1];
    throw new Error(`${title} fails even in the calm run: ${messageOf(stopped.error)}`, {
      cause: stopped.error,
    });
  }
  if (requests.length === 0) {
    throw new Error(
      `The steps sent no request${match === undefined ? '' : ` like ${String(match)}`} within \`lateTime\`, which is ${lateTime} ms. Those of \`setUp\` do not count: to race the first load, open the app in a step. ${listRequests(network.requests())}`,
    );
  }
  const held = requests.find(({ state }) => state === 'held');
  if (held) {
    throw new Error(`A rule still holds ${held.label} after the last step. Release it in a step.`);
  }
  if (fault?.isAfterReload) {
    throw new Error(
      `A reload changes the screen even in the calm run, with no race. ${fault.ending}\nIf the view's state, such as a search or an open item, is not in the URL, have \`reload\` go back to it as a user would. Or have \`screen\` read only what the server stores, or leave \`reload\` out.`,
    );
  }
}

/** Whether a step's request came late, and the user had more to do meanwhile. */
export function hasDebounce({ attempts, requests }: Run): boolean {
  return attempts.slice(0, -1).some(({ beganAt, inputs }, index) => {
    const actedAt = inputs.at(-1)?.at ?? beganAt;
    const sentAt = requests.find((request) => request.sentAt > actedAt)?.sentAt ?? Infinity;
    return sentAt - actedAt > DEBOUNCE && sentAt < (attempts[index + 1]?.beganAt ?? 0);
  });
}
