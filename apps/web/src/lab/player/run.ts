import type { Registration } from '@/dashboard/implementations';
import { withScreens, type Scenario } from '@/scenarios/scenario';
import type { Step } from '@/scenarios/step';
import { failureOf } from '@/state/request';
import { openPane, openPanesOf, type Pane, type Slots } from '../panes/pane';
import { record, type Recording } from '../race/record';
import { couldNotRun, endedAt, playStep, type Ending, type Result } from './ending';

/** One scenario, part-way through, in several panes. */
export interface Run {
  scenario: Scenario;
  slots: Slots;
  scripts: { pane: Pane; steps: Step[]; recording: Recording }[];
  /** Every script has the same. */
  outline: Pick<Step, 'caption' | 'expectation'>[];
  stepsDone: number;
  /** By implementation id. A pane stops at that step, which counts from 0, and the others go on. */
  endings: Record<string, Ending & { step: number }>;
}

export const isFinished = ({ stepsDone, outline }: Run): boolean => stepsDone >= outline.length;

/** Nothing while that pane is still playing. */
export const resultOf = (run: Run, id: string): Result | undefined =>
  run.endings[id]?.result ?? (isFinished(run) ? 'passed' : undefined);

/** Its sandboxes are freed when the signal aborts. */
export async function openRun(
  scenario: Scenario,
  implementations: Registration[],
  signal: AbortSignal,
): Promise<Run> {
  // The picture is drawn from the list of requests, so none may drop off it.
  const options = { maxRequests: Infinity };
  const opened = await Promise.all(
    implementations.map(async (each) => [each.id, await openPane(each, options, signal)] as const),
  );
  const slots = Object.fromEntries(opened);
  const scripts = openPanesOf(slots).map((pane) => {
    const recording = record(pane);
    return { pane, recording, steps: scenario.steps(withScreens(recording.driver)) };
  });
  const endings: Run['endings'] = {};
  for (const [id, slot] of opened) {
    const failure = failureOf(slot);
    if (failure) endings[id] = { ...couldNotRun(failure.detail), step: 0 };
  }
  return { scenario, slots, scripts, outline: scripts[0]?.steps ?? [], stepsDone: 0, endings };
}

export async function takeStep(run: Run, signal: AbortSignal): Promise<Run> {
  const endings = { ...run.endings };
  const focused = document.activeElement;

  // One pane after another, because a document has only one focus.
  for (const { pane, steps, recording } of run.scripts) {
    const { id } = pane.implementation;
    const step = steps[run.stepsDone];
    if (!step || endings[id] || signal.aborted) continue;
    recording.noteStep(`${run.stepsDone + 1}. ${step.caption}`);
    const startedAt = performance.now();
    const ending = await playStep(pane, run.scenario, step, signal);
    // A value that has to be kept can break after its step has returned, and before the next.
    const isEarlier = ending && endedAt(ending) < startedAt;
    if (ending) endings[id] = { ...ending, step: run.stepsDone - (isEarlier ? 1 : 0) };
    // What a person does in the pane afterwards is no part of the race.
    if (ending || step === steps.at(-1)) recording.stop();
  }

  const wasInPane = run.scripts.some(({ pane }) => pane.element.contains(focused));
  if (focused instanceof HTMLElement && !wasInPane && !signal.aborted) {
    focused.focus({ preventScroll: true });
  }
  return { ...run, endings, stepsDone: run.stepsDone + 1 };
}
