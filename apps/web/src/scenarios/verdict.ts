import { Mismatch } from './driver/checks';

/** Why a scenario failed. `step` counts from 0. */
export interface Defeat {
  step: number;
  what: string;
  expected: string;
  actual: string;
  since: number;
}

export function toDefeat(step: number, error: unknown): Defeat {
  if (error instanceof Mismatch) {
    const { what, expected, actual, since } = error;
    return { step, what, expected, actual, since };
  }
  return {
    step,
    what: 'The step',
    expected: 'to finish',
    actual: String(error),
    since: performance.now(),
  };
}
