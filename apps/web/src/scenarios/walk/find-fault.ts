import fc from 'fast-check';
import type { Stage } from '../driver/stage';
import { COMMON_MOVES, SCREEN_MOVES, walk } from './walk';

const stepOf = (moves: object): fc.Arbitrary<string> =>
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
        { maxLength: 20, size: 'max' },
      ),
    ),
  )
  .map((steps) => steps.join(', '));

/** Resolves to the shortest failing walk that it can find, and what did not hold there. */
export async function findFault(
  openStage: () => Promise<Stage>,
  search: fc.Parameters<[string]>,
): Promise<string | undefined> {
  const property = fc.asyncProperty(walks, async (steps) => {
    const stage = await openStage();
    await walk(stage, steps).finally(stage.close);
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, {
    ...search,
    plugins: [fc.unbiased()],
  });
  return failed ? `WALK="${String(counterexample)}" ${String(errorInstance)}` : undefined;
}
