import { isRead } from '../request.js';
import { isFailure } from './moves.js';
import { titlesOf, type RaceSteps } from './race-steps.js';
import type { Run } from './run.js';
import { showDifference, toSnapshot } from './screens.js';
import type { OpenApp } from './stage.js';
import { messageOf } from './story.js';

export interface Verdict {
  /** What was wrong, if anything. `isInDoubt` where another order of writes may explain it. */
  fault?: { ending: string; cause?: unknown; isInDoubt?: boolean; isAfterReload?: boolean };
  screen?: string | undefined;
  /** Why nothing that was given can judge this run. */
  unjudged?: string;
  /** Its requests came late, or not as planned. */
  isUnsearched?: boolean;
}

/** Playwright's `page.reload()`, for one, returns something that is no context. */
const isLike = <Context>(context: Context, value: unknown): value is Context =>
  [context, value].every((each) => each !== undefined && each !== null) &&
  Object.getPrototypeOf(context) === Object.getPrototypeOf(value);

export function hasSwappedWrites({ requests }: Run): boolean {
  const times = requests.flatMap((each) => (isRead(each) ? [] : (each.arrivedAt ?? [])));
  return times.some((time, index) => time < (times[index - 1] ?? 0));
}

const controlsOf = ({ attempts }: Run): string[] =>
  attempts.flatMap(({ inputs }) => inputs.map(({ control }) => control));

/** `reloadTime` is how long a reloaded screen may take to become right. */
export async function judge<Context>(
  { steps, screen, reload, check }: RaceSteps<Context>,
  run: Run,
  app: OpenApp<Context>,
  reloadTime: number,
  calm?: Run & Verdict,
): Promise<Verdict> {
  if (run.isImpossible) return {};
  const { stopped } = run;
  const hasFailure = run.turns.some(({ move }) => isFailure(move));
  const isSwapped = hasSwappedWrites(run);
  // An early click may land on what was there before, and then it is another journey.
  const other = calm && controlsOf(run).find((control) => !controlsOf(calm).includes(control));
  const againstCalm = (fault: Verdict['fault']): Verdict =>
    other ? { unjudged: `a step hit ${other} instead. Give it a \`when\`` } : { fault };

  const cutShort = stopped
    ? `${titlesOf(steps)[stopped.nth - 1]} then failed: ${messageOf(stopped.error)}\n`
    : '';
  // A step may rightly wait in vain after a failure, or after another order of writes.
  if (stopped && !(reload && (hasFailure || isSwapped || other))) {
    if (hasFailure) return { unjudged: 'a step gave up after a failure. Give a `reload`' };
    const ending = `${cutShort}If it is only meant to run in some states, give it a \`when\`.`;
    return againstCalm({ ending, cause: stopped.error, isInDoubt: isSwapped });
  }

  let seen: unknown;
  try {
    seen = await screen?.(app.context);
  } catch (cause) {
    return { fault: { ending: `Then the screen could not be read: ${messageOf(cause)}`, cause } };
  }
  const shown = screen && toSnapshot(seen);
  try {
    // A check takes it that every step was done.
    if (!stopped) await check?.(app.context);
  } catch (cause) {
    return againstCalm({ ending: `Then the check failed: ${messageOf(cause)}`, cause });
  }
  if (shown === undefined) return {};
  const differs = (title: string, expected: string) =>
    `${cutShort}Then the screens differed:\n${showDifference(['At rest', shown], [title, expected])}`;

  if (!reload) {
    if (calm?.screen === undefined || shown === calm.screen) return { screen: shown };
    return againstCalm({ ending: differs('In the calm run', calm.screen), isInDoubt: isSwapped });
  }
  const fresh = await reload(app.context);
  if (isLike(app.context, fresh)) app.context = fresh;
  await app.settle();
  let reloaded = '';
  const read = async () => toSnapshot(await screen?.(app.context));
  const isAsBefore = async () =>
    (reloaded = await read().catch((error) => `(unreadable: ${messageOf(error)})`)) === shown;
  if (await app.until(isAsBefore, reloadTime)) return { screen: shown };
  return { fault: { ending: differs('After a reload', reloaded), isAfterReload: true } };
}
