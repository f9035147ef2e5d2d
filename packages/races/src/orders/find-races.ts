import { watchOwnPage } from '../inputs.js';
import type { Network } from '../network.js';
import { toPredicate } from '../request.js';
import { hasDebounce, refuseBadCalmRun } from './calm.js';
import { conclude } from './conclude.js';
import { byLikelihood, CALM, departing, type Chooser, type Plan } from './departures.js';
import { Environment } from './environment.js';
import { judge, type Verdict } from './judge.js';
import { nameOf, readReplay } from './moves.js';
import { endRunOn, play } from './play.js';
import { refuseMistakes, titlesOf } from './race-steps.js';
import type { OrdersTried, RaceOptions, RaceSteps } from './race-steps.js';
import { withoutRepeats } from './repeats.js';
import type { Run } from './run.js';
import { Learnt, type Manner, type Stage } from './stage.js';
import { RaceError, tell } from './story.js';

type Judged = Run & Verdict;

/** A calm run that meets a late request is played again, so that the request is searched too. */
const MAX_ATTEMPTS = 4;
/** A replay starts with this if the user does not wait out a debounce. */
const HASTY = 'hasty ';

/**
 * Plays a test's steps against the orders in which its requests can arrive, be answered and fail,
 * the likeliest first. Rejects with a `RaceError` that tells the first order that ends wrong.
 */
export async function findRaces<Context = void>(
  network: Network,
  test: RaceSteps<Context>,
  options: RaceOptions = {},
): Promise<OrdersTried> {
  refuseMistakes(test, options);
  endRunOn(network);
  const dropped = network.internals.activeRules();
  if (dropped.length > 0) {
    throw new Error(
      `Each run begins by resetting the network, which would drop ${dropped.join(' and ')}. Make it in \`setUp\`, or call \`reset()\` first.`,
    );
  }
  const { match, lateTime = 1200 } = options;
  const matches = match === undefined ? () => true : toPredicate(match);
  const page = (await network.internals.watchPage?.()) ?? watchOwnPage();
  const environment = new Environment(page.inputs);
  const stage = { ...options, network, test, lateTime, matches, page, environment };
  try {
    return await search({ ...stage, learnt: new Learnt() });
  } finally {
    page.stop?.();
    await environment.restore(network.timeout);
  }
}

async function search<Context>(stage: Stage<Context>): Promise<OrdersTried> {
  const { test, learnt, failures, limit = 100, lateTime, replay } = stage;
  /** The calm run is the first. */
  const runs: Judged[] = [];

  const playWith = (chooser: Chooser, manner: Manner): Promise<Judged> =>
    play(stage, chooser, manner, (run, app) => judge(test, run, app, lateTime, runs[0]));

  function report(headline: string, run: Judged): RaceError {
    const order = tell(run, titlesOf(test.steps));
    const moves = (run.isHasty ? HASTY : '') + run.turns.map(({ move }) => nameOf(move)).join(' ');
    const lines = [
      headline,
      ...order.map((line, index) => `  ${index + 1}. ${line}`),
      run.fault?.ending,
      run.fault?.isInDoubt &&
        'The server got the writes in another order than they were sent. If either order is right, this is no race, and `reload` can tell whether it matters.',
      run.requests.length < (runs[0]?.requests.length ?? 0) &&
        'Fewer requests were sent than in the calm run. If the app rightly ignores a step while it is busy, give it a `when`.',
      `To play only this order, pass { replay: '${moves}' }.`,
    ];
    const error = new RaceError(lines.filter(Boolean).join('\n'), run.fault);
    return Object.assign(error, { order, replay: moves, tried: runs.length || 1 });
  }

  /** Returns the plans that depart from it. */
  async function playCalm(attempt = 1): Promise<Plan[]> {
    const [before, chooser] = [learnt.surprises, departing(CALM, failures)];
    const run = await playWith(chooser, { listens: 'always' });
    if (learnt.surprises > before) {
      if (attempt < MAX_ATTEMPTS) return playCalm(attempt + 1);
      throw new Error(
        `The search missed ${run.requests.at(-1)?.label}, which is sent late. Raise \`lateTime\`, which is ${lateTime} ms, or leave it out with \`match\`.`,
      );
    }
    refuseBadCalmRun(run, stage);
    if (run.fault) throw report('It fails even in the calm run, with no race:', run);
    learnt.calm = run.attempts;
    runs.push(run);
    if (!run.turns.some(({ options }) => options.user?.kind === 'wait')) return chooser.branches;

    // Only now is it known which steps were merely waiting, and so where the user could go on.
    const informed = departing(CALM, failures);
    runs[0] = await play(stage, informed, {}, () => ({ screen: run.screen }));
    refuseBadCalmRun(runs[0], stage);
    return informed.branches;
  }

  /** Without this, data that differs from run to run would pass for a race. */
  async function refuseUnsteadyData(): Promise<void> {
    const run = await playWith(departing(CALM), { listens: 'atEnd' });
    if (!run.fault && !run.isImpossible) return;
    throw new Error(
      `Two calm runs end differently. \`setUp\` must start from the same data every time.\n${run.fault?.ending ?? ''}`,
    );
  }

  /** Returns the plans that depart from it later on. */
  async function tryPlan(plan: Plan, manner: Manner, isRepeat = false): Promise<Plan[]> {
    const [before, chooser] = [learnt.surprises, departing(plan, failures)];
    const run = await playWith(chooser, manner);
    // An app may put itself right a moment later, and a step may have timed out by chance.
    if (run.fault && !isRepeat && (manner.listens === 'ifNew' || run.stopped)) {
      return tryPlan(plan, { ...manner, listens: 'atEnd' }, true);
    }
    run.isUnsearched = !run.isHasty && (chooser.missed !== undefined || learnt.surprises > before);
    runs.push(run);
    if (run.fault) {
      if (run.stopped || (test.screen && !test.reload)) await refuseUnsteadyData();
      const how = run.fault.isInDoubt ? 'differently' : 'wrong';
      throw report(`Order ${runs.length} ends ${how}:`, run);
    }
    // Giving time to a step that needs an answer only repeats another order.
    const waits = run.turns.filter(({ move }) => move.kind === 'wait');
    const planned = waits[plan.moves.filter(({ kind }) => kind === 'wait').length - 1];
    return plan.moves.at(-1)?.kind === 'wait' && planned?.isBlocked ? [] : chooser.branches;
  }

  const moves = readReplay(replay?.replace(HASTY, '') ?? '');
  // Which orders there are is only learnt by playing them, since an answer can cause more requests.
  let untried = await playCalm();
  if (replay !== undefined) {
    const chooser = departing({ ...CALM, moves, isReplay: true });
    const run = await playWith(chooser, { listens: 'atEnd', isHasty: replay.startsWith(HASTY) });
    if (chooser.missed) {
      throw new Error(
        `The step "${nameOf(chooser.missed)}" cannot be replayed. The test no longer sends the same requests.`,
      );
    }
    if (run.fault) throw report('The replayed order fails:', run);
    return { tried: 1, isComplete: false };
  }

  if (hasDebounce(learnt) && limit > 1) await tryPlan(CALM, { listens: 'atEnd', isHasty: true });
  for (let plan; runs.length < limit && (plan = untried.sort(byLikelihood).shift());) {
    const branches = await tryPlan(plan, { listens: plan.departures > 1 ? 'ifNew' : 'atEnd' });
    untried = withoutRepeats([...untried, ...branches], runs);
  }
  return conclude(runs, stage, untried.length);
}
