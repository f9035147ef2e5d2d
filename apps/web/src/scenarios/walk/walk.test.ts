// WALKS=500 makes the run long, WALK_SEED picks other walks, and WALK="fail 2, add 0" replays one.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  getImplementation,
  hardenedImplementations,
  implementations,
} from '@/dashboard/implementations';
import { openStage } from '../../../test/stage';
import { findFault } from './find-fault';

const { WALKS = '10', WALK_SEED = '1', WALK } = process.env;
const only = (steps) => ({ numRuns: 1, examples: [[steps]], endOnFailure: true });
const search = WALK ? only(WALK) : { seed: Number(WALK_SEED), numRuns: Number(WALKS) };

test.each(hardenedImplementations)(
  '$name stays right on random walks',
  { timeout: 0 },
  async (implementation) => {
    expect(await findFault(() => openStage(implementation), search)).toBeUndefined();
  },
);

const replay = (implementation, steps) => findFault(() => openStage(implementation), only(steps));

test.each([
  'placeOrder 1',
  'placeOrder 2, add 1, remove 1, add 2, increase 1',
  'placeOrder 1, leave 0, pause 0, pause 0, pause 0',
])('no order is left in doubt after "%s"', async (steps) => {
  expect(await replay(hardenedImplementations[0], steps)).toBeUndefined();
});

const MISSED_DELETION =
  /The products: expected (?!.*Baking sheet.*, but got).*, but got .*Baking sheet/;
const LOST_APRON =
  'Neither done nor reported as failed: expected [], but got ["The units of Apron"]';

describe.each([
  [
    'a change that the feed missed',
    'loadMore 0, silenceFeed 0, otherDeletesProduct 1',
    MISSED_DELETION,
  ],
  ['a cart change that an outage dropped', 'outage 0, add 0', LOST_APRON],
])('the audit finds %s', (_what, steps, fault) => {
  test.each(implementations.filter(({ textbookOf }) => textbookOf))(
    'in $name, and not in its twin',
    async (textbook) => {
      expect(await replay(textbook, steps)).toMatch(fault);
      expect(await replay(getImplementation(textbook.textbookOf), steps)).toBeUndefined();
    },
  );
});

test('a move waits for a screen that is drawn a frame after its answers', async () => {
  const slowFrames = vi
    .spyOn(window, 'requestAnimationFrame')
    .mockImplementation((draw) => setTimeout(draw, 90));
  onTestFinished(() => slowFrames.mockRestore());
  const fault = await replay(getImplementation('rtk-query-textbook'), 'outage 0, add 0');
  expect(fault).toMatch(LOST_APRON);
});

// The seed is fixed, since another would find another fault. A new move can have that effect too.
test('random walks come upon such a fault by themselves', { timeout: 0 }, async () => {
  const open = () => openStage(getImplementation('redux-textbook'));
  const fault = await findFault(open, { seed: 1, numRuns: 200, endOnFailure: true });
  expect(fault).toMatch(MISSED_DELETION);
});
