import { outcomeOf } from '@/client/failure';
import { Mismatch } from '@/scenarios/driver/checks';
import type { Stage } from '@/scenarios/driver/stage';
import type { Scenario } from '@/scenarios/scenario';
import type { Step } from '@/scenarios/step';
import { toOutcome, type Outcome } from '@/scenarios/verdict';
import { FAULTS, VERDICTS } from '../matrix/matrix';

/** `could-not-run` says nothing about the implementation, and is never scored. */
export type Result = Outcome | 'could-not-run';

/** Why a pane stopped short of passing: a check that failed, or else a reason in words. */
export type Ending = { result: Result } & ({ mismatch: Mismatch } | { reason: string });

export const couldNotRun = (reason: string): Ending => ({ result: 'could-not-run', reason });

/** By `performance.now()`. One that no check brought about comes after all else. */
export const endedAt = (ending: Ending): number =>
  'mismatch' in ending ? ending.mismatch.at : Infinity;

export const wordsFor = (result: Result): string => VERDICTS[result] ?? 'could not run';

/** Its `data-status`. Only a fault is red. */
export function toneOf(result: Result | undefined): string | undefined {
  if (result === 'passed') return 'succeeded';
  if (result === 'could-not-run') return 'short';
  return result && FAULTS.includes(result) ? 'failed' : undefined;
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

async function checkServer({ sandbox }: Stage): Promise<Ending | undefined> {
  const { failure } = await outcomeOf(sandbox.server('getHealth', {}));
  if (failure?.code !== 'sandbox_not_found') return failure && couldNotRun(failure.detail);
  return couldNotRun('Its sandbox has gone, because it expired or the server restarted.');
}

async function judge(stage: Stage, scenario: Scenario, step: Step): Promise<Ending | undefined> {
  try {
    await stage.run(step);
    return undefined;
  } catch (error) {
    const result = await toOutcome(error, scenario, stage.driver);
    return error instanceof Mismatch
      ? { result, mismatch: error }
      : { result, reason: messageOf(error) };
  }
}

/** Resolves to nothing if the step held. A verdict counts only if the server was there throughout. */
export async function playStep(
  stage: Stage,
  scenario: Scenario,
  step: Step,
  signal: AbortSignal,
): Promise<Ending | undefined> {
  const ending =
    (await checkServer(stage)) ??
    (await judge(stage, scenario, step).catch((error: unknown) =>
      couldNotRun(`The step broke off: ${messageOf(error)}`),
    ));
  // A run that was closed has deleted its sandbox.
  return signal.aborted ? ending : ((await checkServer(stage)) ?? ending);
}
