// One run, a move at a time: the user goes on, or a request arrives, is answered or fails.
import { now } from '../real-time.js';
import { isRead } from '../request.js';
import type { Chooser } from './departures.js';
import { awaitLateRequests } from './late-requests.js';
import { isPossible, isUsers, nameOf, type Move, type Options } from './moves.js';
import type { Run, Turn } from './run.js';
import type { Scene } from './stage.js';
import { User } from './user.js';

/** A step with nothing held may take this many of the network's time-outs. */
const STEP_TIMEOUTS = 10;
const MAX_REPEATS = 10;
const MAX_MOVES = 500;
export const LEAVE_OUT_POLLS = 'If that is a poll or a long poll, leave it out with `match`.';

export async function takeSteps<Context>(scene: Scene<Context>, chooser: Chooser): Promise<Run> {
  const { network, learnt, isHasty, until, settle, sent, held, take, open } = scene;
  const turns: Turn[] = [];
  const setUpRequests = network.requests(scene.matches);
  const user = new User(scene);
  const late = awaitLateRequests(scene, user);
  const shortestWait = Math.max(250, 5 * network.internals.quietTime);
  const isHolding = () => held().length > 0;
  const isEarly = () => isHolding() || (isHasty === true && user.hasStepsLeft());
  const canGoOn = () => !user.isBusy() || isHolding() || (isEarly() && user.hasActed());

  /** Nothing tells a slow step from one that waits for an answer, so the calm run takes its time. */
  async function giveTime(move: Move, hasMoved: () => boolean): Promise<boolean> {
    const [began, known] = [now(), learnt.stepTimes.get(nameOf(move))];
    const didMove = isHolding()
      ? await until(hasMoved, shortestWait + 2 * (known ?? shortestWait))
      : await until(() => hasMoved() || canGoOn(), STEP_TIMEOUTS * network.timeout);
    if (!learnt.calm) learnt.stepTimes.set(nameOf(move), Math.max(now() - began, known ?? 0));
    await settle();
    return didMove;
  }

  async function look(): Promise<Options> {
    const move = await user.nextMove(isEarly());
    const isBlocked = move?.kind === 'wait' && turns.at(-1)?.isBlocked;
    return { user: isBlocked ? undefined : move, held: held() };
  }

  /** Waits until there is something to choose, or nothing more will come. */
  async function nextOptions(): Promise<Options> {
    const wait: Move = { kind: 'wait', nth: user.attempts.length };
    const isHung = !canGoOn() && !(await giveTime(wait, canGoOn));
    if (isHung || user.isImpossible()) return { held: [], user: undefined };
    const wasBusy = user.isBusy();
    await late.beforeChoice(isHolding);
    const wanted = chooser.wanted();
    const canHappen = async () => !wanted || isPossible(wanted, await look());
    const planTime = Math.max(scene.lateTime, shortestWait);
    if (!(await canHappen()) && (await until(canHappen, planTime))) await settle();
    if (user.hasStepsLeft() && !user.isBusy()) {
      await until(async () => isHolding() || (await user.nextMove(false)), network.timeout);
    }
    const options = await look();
    // Meanwhile the step may have ended, or aborted all that was held.
    return canGoOn() && wasBusy === user.isBusy() ? options : nextOptions();
  }

  async function letUserMove(turn: Turn): Promise<void> {
    const [before, wasHolding] = [sent().length, isHolding()];
    const hasMoved = () => !user.isBusy() || sent().length > before;
    if (turn.move.kind === 'step') user.start();
    await giveTime(turn.move, hasMoved);
    turn.isBlocked = wasHolding && !hasMoved();
    await user.review(wasHolding || isHolding(), turn.isBlocked);
  }

  function refusePolls(): void {
    const recent = sent().filter(({ sentAt }) => sentAt > (user.attempts.at(-1)?.beganAt ?? 0));
    const label = recent.at(-1)?.label;
    const repeats = recent.filter((each) => isRead(each) && each.label === label).length;
    if (repeats <= MAX_REPEATS && turns.length <= MAX_MOVES) return;
    throw new Error(`The app never comes to rest: it keeps sending ${label}. ${LEAVE_OUT_POLLS}`);
  }

  for (;;) {
    const options = await nextOptions();
    const move = chooser.choose(options);
    if (!move) break;
    const turn = { move, options };
    turns.push(turn);
    if (isUsers(move)) await letUserMove(turn);
    else await settle(() => take(move)).then(() => late.afterLeg(move));
    refusePolls();
  }
  const outcome = { stopped: user.whyStopped(), isImpossible: user.isImpossible() };
  if (isHolding()) await settle(open);
  open();
  return { isHasty, ...outcome, turns, attempts: user.attempts, requests: sent(), setUpRequests };
}
