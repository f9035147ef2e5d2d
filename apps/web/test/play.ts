import { playScenario } from '@/scenarios/verdict';
import { stageFor } from './stage';
import { translate } from './translate';

/** For a hardened version, which is held to our policies too. Resolves to what did not hold, if anything. */
export async function play(scenario, implementation, { isTranslated = false } = {}) {
  const stage = await stageFor(implementation);
  if (isTranslated) translate(stage.tab.element.parentElement);
  const { reason } = await playScenario(scenario, stage);
  return reason ?? stage.departures[0]?.message ?? 'passed';
}

/** For `each`, whose `$id` would be quoted and cut short. */
export const withIds = (some) => some.map((each) => [each.id, each]);
