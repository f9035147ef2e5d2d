import { isFailure } from './moves.js';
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
  const { stopped, turns } = ending;
  // After a failure it is only natural that a step waits in vain for its success.
  if (stopped && !turns.some(({ move }) => isFailure(move))) {
    const text = `${titles[stopped.nth - 1]} then failed: ${messageOf(stopped.error)}\nIf it is only meant to run in some states, give it a \`when\`.`;
    return { fault: { ending: text, cause: stopped.error } };
  }

  const read = async () => screen && toSnapshot(await screen(ending.context));
  let shown: string | undefined;
  try {
    shown = await read();
  } catch (cause) {
    return { fault: { ending: `Then the screen could not be read: ${messageOf(cause)}`, cause } };
  }
  try {
    await check?.(ending.context);
  } catch (cause) {
    return { fault: { ending: `Then the check failed: ${messageOf(cause)}`, cause } };
  }

  let [title, expected] = ['In the calm run', calmScreen];
  if (reload) {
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
  return { fault: { ending: `Then the screens differed:\n${difference}` } };
}
