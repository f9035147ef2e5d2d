import type { Outcomes } from '@/lab/matrix/matrix';
import { scenarios } from '@/scenarios/all-scenarios';
import { playScenario } from '@/scenarios/verdict';
import { openStage } from './open-stage';

export async function playAll(id: string): Promise<{ outcomes: Outcomes; failedAt: Outcomes }> {
  const outcomes: Outcomes = {};
  const failedAt: Outcomes = {};
  for (const scenario of scenarios) {
    const stage = await openStage(id);
    const { outcome, at, reason } = await playScenario(scenario, stage).finally(stage.close);
    if (outcome === 'passed') continue;
    outcomes[scenario.id] = outcome;
    failedAt[scenario.id] = at;
    console.info(`  ${scenario.id}: ${outcome}. ${reason?.slice(0, 240)}`);
  }
  return { outcomes, failedAt };
}
