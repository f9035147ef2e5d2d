import { Mismatch } from '@/scenarios/driver/checks';
import { stageFor } from './stage';
import { translate } from './translate';

/** Resolves to what did not hold, if anything. Any other error is the scenario's own fault. */
export async function play(scenario, implementation, { isTranslated = false } = {}) {
  const stage = await stageFor(implementation);
  if (isTranslated) translate(stage.tab.element.parentElement);
  for (const step of scenario.steps(stage.driver)) {
    try {
      await stage.run(step);
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      return `${step.caption}. ${error.message}`;
    }
  }
  // A textbook version is free to have policies of its own.
  const [departure] = implementation.textbookOf ? [] : stage.departures;
  return departure?.message ?? 'passed';
}

/** For `each`, whose `$id` would be quoted and cut short. */
export const withIds = (some) => some.map((each) => [each.id, each]);
