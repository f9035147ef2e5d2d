import { Mismatch } from './driver/checks';

/** Why a scenario failed. `step` counts from 0. */
export interface Defeat {
  step: number;
  what: string;
  expected: string;
  actual: string;
}

export function toDefeat(step: number, error: unknown): Defeat {
  if (error instanceof Mismatch) {
    return { step, what: error.what, expected: error.expected, actual: error.actual };
  }
  return { step, what: 'The step', expected: 'to finish', actual: String(error) };
}
