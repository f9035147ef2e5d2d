// What the calm run shows. Every other run is measured against it.
import { listRequests } from '../request.js';
import type { Verdict } from './judge.js';
import { titlesOf } from './race-steps.js';
import type { Attempt, Run } from './run.js';
import type { Learnt, Stage } from './stage.js';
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

/** Whether a request came late: after its step had ended, or while the step waited for it. */
export function hasDebounce({ calm = [], lags }: Learnt): boolean {
  const isLate = ({ beganAt, inputs, requests }: Attempt) =>
    (requests[0]?.sentAt ?? 0) - (inputs.at(-1)?.at ?? beganAt) > DEBOUNCE;
  return calm.length > 1 && (lags.has('step') || calm.slice(0, -1).some(isLate));
}
