// WALKS=2000 makes the run long, WALK_SEED picks other walks, and WALK="add 0, fail 2" replays one.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { implementations, mainImplementations } from '@/dashboard/implementations';
import { openStage } from '../../../test/stage';
import { COMMON_MOVES, SCREEN_MOVES, walk } from './walk';

const { WALKS = '12', WALK_SEED = '1', WALK } = process.env;

const stepOf = (moves) =>
  fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.nat(11)).map((step) => step.join(' '));

// A walk favours one screen, since races need several moves on the same data.
const walks = fc
  .oneof(
    ...SCREEN_MOVES.map((favoured) =>
      fc.array(
        fc.oneof(
          { weight: 8, arbitrary: stepOf(COMMON_MOVES) },
          { weight: 12, arbitrary: stepOf(favoured) },
          { weight: 2, arbitrary: fc.oneof(...SCREEN_MOVES.map(stepOf)) },
        ),
        { maxLength: 30, size: 'max' },
      ),
    ),
  )
  .map((steps) => steps.join(', '));

/** Resolves to the shortest failing walk that it can find, and what did not hold there. */
async function findFault(implementation, options) {
  const property = fc.asyncProperty(WALK ? fc.constant(WALK) : walks, async (steps) => {
    const stage = await openStage(implementation);
    await walk(stage, steps).finally(stage.close);
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, {
    seed: Number(WALK_SEED),
    plugins: [fc.unbiased()],
    ...options,
  });
  return failed ? `WALK="${counterexample[0]}" ${String(errorInstance)}` : 'none';
}

test.each(mainImplementations)(
  '$name stays right on random walks',
  { timeout: 0 },
  async (implementation) => {
    expect(await findFault(implementation, { numRuns: WALK ? 1 : Number(WALKS) })).toBe('none');
  },
);

test.skipIf(WALK).each(implementations.filter(({ isBaseline }) => isBaseline))(
  'the same walks catch $name',
  { timeout: 0 },
  async (baseline) => {
    expect(await findFault(baseline, { numRuns: 200, endOnFailure: true })).toMatch(
      /expected .*, but got/,
    );
  },
);
