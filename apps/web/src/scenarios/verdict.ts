import { DoesNotApply, Mismatch } from './driver/checks';
import type { Driver, Stage } from './driver/stage';
import { withScreens, type Scenario } from './scenario';

/**
 * How a scenario ended. Where data is at stake, a failure is `refused` if the person was told, and
 * `lost` if they were not.
 */
export type Outcome = 'passed' | 'does-not-apply' | 'lost' | 'refused' | 'display' | 'policy';

/** Takes what a step threw. Anything but a check's verdict is the scenario's own fault, and is thrown on. */
export async function toOutcome(
  error: unknown,
  { stake }: Scenario,
  driver: Driver,
): Promise<Outcome> {
  if (error instanceof DoesNotApply) return 'does-not-apply';
  if (!(error instanceof Mismatch)) throw error;
  if (stake !== 'data') return stake;
  if (error.isDisplayOnly) return 'display';
  await driver.settle();
  return driver.page.alerts().length > 0 ? 'refused' : 'lost';
}

/** Plays every step, up to the first that does not hold. `at` names that step and its check. */
export async function playScenario(
  scenario: Scenario,
  stage: Stage,
): Promise<{ outcome: Outcome; at?: string; reason?: string }> {
  for (const [index, step] of scenario.steps(withScreens(stage.driver)).entries()) {
    try {
      await stage.run(step);
    } catch (error) {
      const outcome = await toOutcome(error, scenario, stage.driver);
      const at = `Step ${index + 1}: ${error instanceof Mismatch ? error.what : outcome}`;
      return { outcome, at, reason: `${step.caption}. ${String(error)}` };
    }
  }
  return { outcome: 'passed' };
}
