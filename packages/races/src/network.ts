import { exchange, type Checkpoint, type Fault, type Outgoing } from './exchange.js';
import type { WatchedPage } from './inputs.js';
import { createLog } from './log.js';
import { toPredicate, type Match, type SentRequest } from './request.js';
import { createRule, type ActiveRule, type Effect, type Rule, type RuleOptions } from './rule.js';

export interface NetworkOptions {
  /** How long `caught()` waits, in milliseconds. 3,000 unless given. */
  timeout?: number;
  /** How long nothing must happen for `settled()` to resolve, in milliseconds. */
  quietTime?: number;
  /** The log keeps this many of the latest requests. All, unless given. */
  maxRequests?: number;
}

export interface Hold extends Rule {
  /** Lets go of what it holds, and catches no more. Resolves a moment after those requests have ended. */
  release: () => Promise<void>;
}

export interface FailOptions extends RuleOptions {
  /** Answers with this status, in place of a network error. */
  status?: number;
  /** Or with this response. */
  response?: () => Response;
}

export interface Network {
  /** Stops the next matching request before the server sees it. */
  holdRequest: (match: Match, options?: RuleOptions) => Hold;
  /** Lets the server answer the next one now, and keeps its answer back. */
  holdAnswer: (match: Match, options?: RuleOptions) => Hold;
  /** Fails the next one, which the server never sees: with a network error, or a status. */
  fail: (match: Match, how?: number | FailOptions) => Rule;
  /** Lets the server answer the next one, and gives the client a network error. */
  loseAnswer: (match: Match, options?: RuleOptions) => Rule;
  /** What was sent, in order. With no match it is the same list until something changes. */
  requests: (match?: Match) => readonly SentRequest[];
  /** Resolves when nothing is under way but what is held. */
  settled: () => Promise<void>;
  /** Drops every rule and the log, and releases whatever is held. Resolves once that has settled. */
  reset: () => Promise<void>;
  /** For faults of your own, which meet every request. Returns a function that removes it. */
  addFault: (fault: Fault) => () => void;
  /** Tells of each change to `requests()`. Returns a function that unsubscribes. */
  subscribe: (onChange: () => void) => () => void;
  timeout: number;
  /** For `findRaces` only. */
  internals: {
    quietTime: number;
    /** Names the rules and faults that could still catch a request. */
    activeRules: () => string[];
    /** The two halves of `reset()`, which wait for nothing. */
    dropRules: () => void;
    clearLog: () => void;
    /** Adds a fault that a request meets before any rule. */
    addFirst: (fault: Fault) => void;
    /** Given where the app is not in the test's own page. */
    watchPage?: () => Promise<WatchedPage>;
    missesAborts?: boolean;
  };
}

/** The error that a rule gives in place of an answer. `fetch` fails with a `TypeError` too. */
export class NetworkError extends TypeError {}

/** The controls, and `send`, through which an adapter puts every request. */
export function createNetwork({
  timeout = 3000,
  quietTime = 20,
  maxRequests = Infinity,
}: NetworkOptions = {}): Network & { send: (request: Outgoing) => Promise<Response> } {
  const log = createLog(quietTime, maxRequests);
  /** A request meets them in the order added. */
  let checkpoints = new Set<Checkpoint>();
  let rules: (ActiveRule & { kind: string; match: Match })[] = [];
  const cleanUps: (() => void)[] = [];

  function addRule(
    kind: string,
    match: Match,
    options: RuleOptions | undefined,
    effect: Effect,
  ): ActiveRule {
    const active = createRule(match, effect, { times: options?.times, log, timeout });
    // Two rules of one kind are meant for two requests.
    const rivals = rules.filter((each) => each.kind === kind);
    checkpoints.add((request) =>
      rivals.some(({ taken }) => taken.has(request.id)) ? undefined : active.checkpoint(request),
    );
    rules.push({ ...active, kind, match });
    cleanUps.push(active.rule.stop, active.abandon);
    return active;
  }

  function hold(leg: 'request' | 'answer', match: Match, options?: RuleOptions): Hold {
    let open: () => void;
    const released = new Promise<void>((resolve) => (open = resolve));

    const { rule, taken } = addRule(
      leg,
      match,
      options,
      async ({ pass, holdUntil }, markCaught) => {
        const answer = leg === 'answer' ? pass() : undefined;
        // A failure is kept back as an answer is.
        await Promise.allSettled([answer]);
        const held = holdUntil(released);
        markCaught();
        await held;
        return answer ?? pass();
      },
    );

    cleanUps.push(() => open());
    return {
      ...rule,
      release() {
        rule.stop();
        open();
        return log.quiet(({ id }) => taken.has(id));
      },
    };
  }

  function dropRules(): void {
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
    rules = [];
    checkpoints.clear();
  }

  return {
    timeout,
    internals: {
      quietTime,
      dropRules,
      clearLog: log.clear,
      addFirst: (fault) => void (checkpoints = new Set([() => fault, ...checkpoints])),
      activeRules: () => [
        ...rules.flatMap((each) => (each.isActive() ? `a rule for ${String(each.match)}` : [])),
        ...(checkpoints.size > rules.length ? ['a fault'] : []),
      ],
    },
    subscribe: log.subscribe,
    settled: () => log.quiet(),
    requests: (match) =>
      match === undefined ? log.entries() : log.entries().filter(toPredicate(match)),
    holdRequest: (match, options) => hold('request', match, options),
    holdAnswer: (match, options) => hold('answer', match, options),

    fail(match, how = {}) {
      const options = typeof how === 'number' ? { status: how } : how;
      const { status } = options;
      // Made now, so that an impossible status is refused where it was given.
      const bare = status === undefined ? undefined : new Response(null, { status });
      return addRule('fail', match, options, async (_exchange, markCaught) => {
        markCaught();
        const response = options.response?.() ?? bare?.clone();
        if (!response) throw new NetworkError('The request was made to fail');
        return response;
      }).rule;
    },

    loseAnswer: (match, options) =>
      addRule('fail', match, options, async ({ pass }, markCaught) => {
        await pass().finally(markCaught);
        throw new NetworkError('The answer was lost');
      }).rule,

    addFault(fault) {
      const checkpoint = () => fault;
      checkpoints.add(checkpoint);
      return () => void checkpoints.delete(checkpoint);
    },

    reset() {
      dropRules();
      log.clear();
      return log.quiet();
    },

    send(request) {
      const { method, url, headers = new Headers() } = request;
      return exchange(log.add({ method, url, headers }), [...checkpoints], request);
    },
  };
}
