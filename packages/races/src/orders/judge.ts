import { isFailure, movesOf } from './moves.js';
import type { Ending } from './play.js';
import { messageOf } from './race-error.js';
import { showDifference, toSnapshot } from './screens.js';

export interface Judges<Context> {
  /** What the user sees, as text or plain data. It is read once everything is at rest. */
  screen?: (context: Context) => unknown;
  /**
   * Opens the app afresh on the same server data. The screen must then be as it was. Without this,
   * it must be as in the calm run. It may return a new context, of the kind that `setUp` returns.
   */
  reload?: (context: Context) => unknown;
  /** Throws if the outcome is wrong. It runs before any reload. */
  check?: (context: Context) => unknown;
}

export interface Verdict {
  /** What was wrong, if anything. */
  fault?: { ending: string; cause?: unknown };
  screen?: string | undefined;
  /** A failure cut the steps short, and nothing that was given can judge such a run. */
  isUnjudged?: boolean;
}

/** Playwright's `page.reload()`, for one, returns something that is no context. */
const isLike = <Context>(context: Context, value: unknown): value is Context =>
  [context, value].every((each) => each !== undefined && each !== null) &&
  Object.getPrototypeOf(context) === Object.getPrototypeOf(value);

/** `reloadTime` is how long a reloaded screen may take to become right. */
export async function judge<Context>(
  { screen, reload, check }: Judges<Context>,
  ending: Ending<Context>,
  {
    titles,
    calmScreen,
    reloadTime,
  }: { titles: string[]; calmScreen?: string | undefined; reloadTime: number },
): Promise<Verdict> {
  const { stopped } = ending;
  const cutShort =
    stopped && `${titles[stopped.nth - 1]} then failed: ${messageOf(stopped.error)}\n`;
  // After a failure it is only natural that a step waits in vain for its success.
  if (stopped && !movesOf(ending).some(isFailure)) {
    const hint = 'If it is only meant to run in some states, give it a `when`.';
    return { fault: { ending: `${cutShort}${hint}`, cause: stopped.error } };
  }
  // The calm run and a check both take it that every step was done.
  if (stopped && !reload) return { isUnjudged: true };

  let seen: unknown;
  try {
    seen = await screen?.(ending.context);
  } catch (cause) {
    return { fault: { ending: `Then the screen could not be read: ${messageOf(cause)}`, cause } };
  }
  const shown = screen && toSnapshot(seen);
  try {
    if (!stopped) await check?.(ending.context);
  } catch (cause) {
    return { fault: { ending: `Then the check failed: ${messageOf(cause)}`, cause } };
  }

  let [title, expected] = ['In the calm run', calmScreen];
  if (reload) {
    const read = async () => toSnapshot(await screen?.(ending.context));
    const fresh = await reload(ending.context);
    if (isLike(ending.context, fresh)) ending.context = fresh;
    await ending.settle();
    // The new page may have nothing to read yet.
    const isRight = async () => (await read().catch(() => undefined)) === shown;
    await ending.until(isRight, reloadTime);
    [title, expected] = ['After a reload', await read()];
  }
  if (shown === undefined || expected === undefined || shown === expected) return { screen: shown };
  const difference = showDifference(['At rest', shown], [title, expected]);
  return { fault: { ending: `${cutShort ?? ''}Then the screens differed:\n${difference}` } };
}
