import { describe, expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { stageFor } from '../../test/stage';
import { scenarios } from './all-scenarios';

/** Resolves to what went wrong, if anything did. */
async function play(scenario, implementation) {
  const stage = await stageFor(implementation);
  for (const step of scenario.steps(stage.driver)) {
    try {
      await stage.run(step);
    } catch (error) {
      return `${step.caption}\n${String(error)}`;
    }
  }
  return undefined;
}

describe.each(implementations)('$name', (implementation) => {
  test.each(scenarios)('$id', async (scenario) => {
    expect(await play(scenario, implementation)).toBeUndefined();
  });
});
