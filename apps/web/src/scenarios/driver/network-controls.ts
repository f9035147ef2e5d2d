import type * as races from '@state-lab/races';
import { portal, rateLimited, refusal, unavailable } from '../sandbox/answers';
import type { FaultyNetwork } from '../sandbox/network';
import type { Checks } from './checks';

/** A rule that a scenario names before its steps, and starts in one of them. It affects the requests whose label matches. */
export interface Trap {
  /** Affects every matching request from now on, or only the given number. */
  start: (times?: number) => void;
  stop: () => void;
}

export interface Hold extends Pick<Trap, 'start'> {
  /** Waits until a request is held. Later ones pass. */
  caught: () => Promise<void>;
  /** Does nothing for a request that has been aborted. */
  release: () => void;
}

export interface NetworkControls extends Pick<FaultyNetwork, 'setOffline' | 'setFeedFault'> {
  /** Holds a request before the server sees it. */
  holdRequest: (match: RegExp) => Hold;
  /** Lets the server answer, and holds the answer. */
  holdAnswer: (match: RegExp) => Hold;
  fail: (match: RegExp) => Trap;
  loseAnswer: (match: RegExp) => Trap;
  /** Answers with the API's refusal, which nobody retries. `fail` answers 503. */
  refuse: (match: RegExp) => Trap;
  /** Answers 429, with this many seconds as its Retry-After. */
  rateLimit: (match: RegExp, seconds: number) => Trap;
  portal: (match: RegExp) => Trap;
  /** The labels of the requests so far, such as `GET /users?page=2`. */
  requests: (match: RegExp) => string[];
}

function trap(addRule: (options: races.RuleOptions) => races.Rule): Trap {
  let rule: races.Rule | undefined;
  return {
    start: (times = Infinity) => void (rule = addRule({ times })),
    stop: () => rule?.stop(),
  };
}

export function createNetworkControls(network: FaultyNetwork, checks: Checks): NetworkControls {
  function hold(kind: 'holdRequest' | 'holdAnswer', match: RegExp): Hold {
    let rule: races.Hold | undefined;
    return {
      start: (times = Infinity) => void (rule = network[kind](match, { times })),
      // As one of the scenario's checks, a request that never comes is a verdict, and not an error.
      async caught() {
        await checks.seeSent(`A request like ${match.source}`, () => Boolean(rule?.count()), true);
        rule?.stop();
      },
      release: () => void rule?.release(),
    };
  }

  const answer = (match: RegExp, response: () => Response): Trap =>
    trap((options) => network.fail(match, { ...options, response }));

  return {
    holdRequest: (match) => hold('holdRequest', match),
    holdAnswer: (match) => hold('holdAnswer', match),
    fail: (match) => answer(match, unavailable),
    loseAnswer: (match) => trap((options) => network.loseAnswer(match, options)),
    refuse: (match) => answer(match, refusal),
    rateLimit: (match, seconds) => answer(match, () => rateLimited(seconds)),
    portal: (match) => answer(match, portal),
    setOffline: network.setOffline,
    setFeedFault: network.setFeedFault,
    requests: (match) => network.requests(match).map(({ label }) => label),
  };
}
