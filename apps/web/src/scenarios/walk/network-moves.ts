import { wait } from '@recipes/any/wait';
import type { Hold, Trap } from '../driver/network-controls';
import { SCENARIO_TIMINGS } from '../driver/stage';
import { pick, type Move, type Walker } from './walker';

const kindOf = (n: number): RegExp => (n % 2 === 0 ? /^(?!GET)/ : /^GET/);

/** One is a blip, and three use up the retries. */
const countOf = (n: number): number => [1, 3, 6][Math.floor(n / 2) % 3] ?? 1;

function hold({ holds }: Walker, next: Hold, n: number): void {
  next.start(1 + (Math.floor(n / 2) % 2));
  holds.push(next);
}

function trap({ traps }: Walker, next: Trap, n: number): void {
  next.start(countOf(n));
  traps.push(next);
}

/** Holding some requests and releasing them in another order is what reorders them. */
export const networkMoves: Record<string, Move> = {
  holdRequest: (walker, n) => hold(walker, walker.network.holdRequest(kindOf(n)), n),
  holdAnswer: (walker, n) => hold(walker, walker.network.holdAnswer(kindOf(n)), n),
  release: ({ holds }, n) => holds.splice(n % holds.length, 1)[0]?.release(),
  fail: (walker, n) => trap(walker, walker.network.fail(kindOf(n)), n),
  loseAnswer: (walker, n) => trap(walker, walker.network.loseAnswer(kindOf(n)), n),
  // These last until the walk ends, or `endOutage` does.
  outage({ network, traps }, n) {
    const writes = /^(?!GET)/;
    const next = pick(
      [
        network.fail(writes),
        network.loseAnswer(writes),
        network.portal(writes),
        network.rateLimit(writes, 0.1),
      ],
      n,
    );
    next?.start();
    if (next) traps.push(next);
  },
  endOutage: ({ traps }) => traps.splice(0).forEach((each) => each.stop()),
  silenceFeed: ({ network, ledger }) => {
    ledger.count('silences');
    network.setFeedFault('muted');
  },
  dropFeed: ({ network }, n) => network.setFeedFault(n % 3 === 0 ? 'none' : 'down'),
  goOffline: ({ network }, n) => network.setOffline(n % 3 === 0),
  pause: () => wait(SCENARIO_TIMINGS.changeDelay + 10),
};

export function mendNetwork({ network, holds, traps, ledger }: Walker): void {
  for (const each of traps) each.stop();
  for (const each of holds) each.release();
  network.setOffline(false);
  // A silent feed is replaced once its heartbeat is missed. One that was working is left alone.
  if (ledger.count('silences', 0) > 0) network.setFeedFault('down');
  network.setFeedFault('none');
}
