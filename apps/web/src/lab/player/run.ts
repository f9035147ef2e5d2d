import type { Registration } from '@/dashboard/implementations';
import { SCENARIO_TIMINGS } from '@/scenarios/driver/stage';
import type { Scenario, Step } from '@/scenarios/scenario';
import { toDefeat, type Defeat } from '@/scenarios/verdict';
import { failureOf } from '@/state/request';
import { openPane, openPanesOf, type Pane, type Slots } from '../panes/pane';
import { record, type Recording } from '../race/record';

/** One scenario, part-way through, in several panes. */
export interface Run {
  scenario: Scenario;
  slots: Slots;
  scripts: { pane: Pane; steps: Step[]; recording: Recording }[];
  captions: string[];
  stepsDone: number;
  /** By implementation id. A pane stops at the step that it fails, and the others go on. */
  defeats: Record<string, Defeat>;
}

export const isFinished = ({ stepsDone, captions }: Run): boolean => stepsDone >= captions.length;

/** Its sandboxes are freed when the signal aborts. */
export async function openRun(
  scenario: Scenario,
  implementations: Registration[],
  signal: AbortSignal,
): Promise<Run> {
  const opened = await Promise.all(
    implementations.map(
      async (each) => [each.id, await openPane(each, SCENARIO_TIMINGS, signal)] as const,
    ),
  );
  const slots = Object.fromEntries(opened);
  const scripts = openPanesOf(slots).map((pane) => ({
    pane,
    steps: scenario.steps(pane.driver),
    recording: record(pane, pane.element),
  }));
  const defeats = opened.flatMap(([id, slot]) => {
    const failure = failureOf(slot);
    return failure ? [[id, toDefeat(0, failure.detail)] as const] : [];
  });
  const captions = scripts[0]?.steps.map(({ caption }) => caption) ?? [];
  return { scenario, slots, scripts, captions, stepsDone: 0, defeats: Object.fromEntries(defeats) };
}

export async function takeStep(run: Run, signal: AbortSignal): Promise<Run> {
  const defeats = { ...run.defeats };
  const focused = document.activeElement;

  // One pane after another, because a document has only one focus.
  for (const { pane, steps, recording } of run.scripts) {
    const { id } = pane.implementation;
    const step = steps[run.stepsDone];
    if (!step || defeats[id] || signal.aborted) continue;
    recording.noteStep(step.caption);
    await pane.run(step).catch((error: unknown) => (defeats[id] = toDefeat(run.stepsDone, error)));
    // What a person does in the pane afterwards is no part of the race.
    if (defeats[id] || step === steps.at(-1)) recording.stop();
  }

  const wasInPane = run.scripts.some(({ pane }) => pane.element.contains(focused));
  if (focused instanceof HTMLElement && !wasInPane && !signal.aborted) {
    focused.focus({ preventScroll: true });
  }
  return { ...run, defeats, stepsDone: run.stepsDone + 1 };
}
