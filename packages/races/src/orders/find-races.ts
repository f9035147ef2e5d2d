import type { Network } from '../network.js';
import { listRequests } from '../request.js';
import { conclude } from './conclude.js';
import { CALM, departing, likeliest, type Plan } from './departures.js';
import { judge, type Verdict } from './judge.js';
import { isFailure, movesOf, nameOf, readReplay, type Chooser } from './moves.js';
import { createPacer, type Manner } from './pace.js';
import { play, type Run } from './play.js';
import { messageOf, RaceError } from './race-error.js';
import { refuseMistakes, type RaceOptions, type RaceSteps } from './race-steps.js';
import { showDifference } from './screens.js';
import { following, prepare, refuseMissed, search, type OrdersTried } from './search.js';
import { shrink } from './shrink.js';
import { tell } from './story.js';
import { titlesOf } from './user.js';

type Judged = Run & { verdict: Verdict };

/** A run that meets a late request is played again, so that the request is searched too. */
const MAX_ATTEMPTS = 4;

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
  const { failures = 0, lateTime = 1200, replay } = options;
  const { limit, ...prepared } = prepare(network, options, network.timeout);
  const { setUp, steps, tearDown } = test;
  const stage = { ...prepared, setUp, steps, tearDown, keepsAbortedWrites: true };
  const titles = titlesOf(steps);
  const { pace, surprises } = createPacer(network, lateTime);
  const needsCalmScreen = test.screen && !test.reload;
  let calmScreen: string | undefined;
  let [tried, unsearched, unjudged] = [0, 0, 0];

  const playWith = (chooser: Chooser, manner?: Manner): Promise<Judged> =>
    play(stage, chooser, pace(manner), (ending) =>
      judge(test, ending, { titles, calmScreen, reloadTime: manner?.listens ? lateTime : 0 }),
    );

  /** An app may put itself right a moment later, so only a patient run counts as a failure. */
  const patiently = (run: Run): Manner => ({
    listens: 'atEnd',
    isHurried: run.stopped && !movesOf(run).some(isFailure),
  });

  function report(headline: string, run: Judged): RaceError {
    const { ending = '', cause } = run.verdict.fault ?? {};
    const [order, moves] = [tell(run, titles), movesOf(run).map(nameOf)];
    return new RaceError({ headline, order, ending, cause, tried, replay: moves.join(' ') });
  }

  async function playCalm(): Promise<Plan[]> {
    for (let attempt = 1; ; attempt += 1) {
      const [before, follower] = [surprises(), departing(CALM, failures)];
      const run = await playWith(follower, { listens: 'always' });
      if (surprises() > before && attempt < MAX_ATTEMPTS) continue;
      if (surprises() > before) {
        throw new Error(
          `The search missed ${run.requests.at(-1)?.label}, which is sent late. Raise \`lateTime\`, which is ${lateTime} ms, or leave it out with \`match\`.`,
        );
      }
      if (run.stopped) {
        const { nth, error } = run.stopped;
        throw new Error(`${titles[nth - 1]} fails even in the calm run: ${messageOf(error)}`, {
          cause: error,
        });
      }
      if (run.requests.length === 0) {
        const missing =
          options.match === undefined ? 'no request' : `no request like ${String(options.match)}`;
        throw new Error(
          `The steps sent ${missing} within \`lateTime\`, which is ${lateTime} ms. ${listRequests(network.requests())}`,
        );
      }
      const held = run.requests.find(({ state }) => state === 'held');
      if (held) {
        throw new Error(
          `A rule still holds ${held.label} after the last step. Release it in a step.`,
        );
      }
      if (run.verdict.fault) throw report('It fails even in the calm run, with no race:', run);
      calmScreen = needsCalmScreen ? run.verdict.screen : undefined;
      return follower.branches;
    }
  }

  /** Without this, data that differs from run to run would pass for a race. */
  async function refuseUnsteadyScreen(): Promise<void> {
    const { verdict } = await play(
      stage,
      departing(CALM, 0),
      pace({ listens: 'atEnd' }),
      (ending) => judge({ screen: test.screen }, ending, { titles, reloadTime: 0 }),
    );
    if (verdict.screen === calmScreen) return;
    const difference = showDifference(
      ['First', calmScreen ?? ''],
      ['Second', verdict.screen ?? ''],
    );
    throw new Error(
      `Two calm runs end on different screens. \`setUp\` must start from the same data every time.\n${difference}`,
    );
  }

  async function playIfFails(chooser: Chooser): Promise<Judged | undefined> {
    const quick = await playWith(chooser);
    const run =
      quick.verdict.fault && (await playWith(following(movesOf(quick)), patiently(quick)));
    return run?.verdict.fault && run;
  }

  async function tryPlan(plan: Plan): Promise<Plan[]> {
    tried += 1;
    if (plan === CALM) return playCalm();

    const before = surprises();
    let follower = departing(plan, failures);
    const listens = plan.departures > 1 ? 'ifNew' : 'atEnd';
    let run = await playWith(follower, { listens });
    if (run.verdict.fault && (listens === 'ifNew' || run.stopped)) {
      follower = departing(plan, failures);
      run = await playWith(follower, patiently(run));
    }
    if (run.verdict.fault) {
      if (needsCalmScreen) await refuseUnsteadyScreen();
      throw report(`Order ${tried} ends wrong:`, await shrink(run, playIfFails));
    }
    if (run.verdict.isUnjudged) unjudged += 1;
    if (follower.missed || surprises() > before) unsearched += 1;
    // Giving time to a step that needs an answer only repeats another order.
    const lastWait = run.turns.filter(({ move }) => move.kind === 'wait')[
      plan.moves.filter(({ kind }) => kind === 'wait').length - 1
    ];
    return plan.moves.at(-1)?.kind === 'wait' && lastWait?.isBlocked ? [] : follower.branches;
  }

  if (replay !== undefined) {
    const follower = following(readReplay(replay));
    if (needsCalmScreen) await playCalm();
    tried = 1;
    const run = await playWith(follower, { listens: 'atEnd' });
    refuseMissed(follower);
    if (run.verdict.fault) throw report('The replayed order fails:', run);
    return { tried, isComplete: false };
  }

  const { untried } = await search(CALM, limit, likeliest, tryPlan);
  return conclude({ tried, limit, untried, unsearched, unjudged });
}
