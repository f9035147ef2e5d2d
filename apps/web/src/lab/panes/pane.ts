import { toFailure } from '@/client/failure';
import { wait } from '@recipes/any/wait';
import type { Registration } from '@/dashboard/implementations';
import { createStage, type Stage, type StageOptions } from '@/scenarios/driver/stage';
import type { RequestState } from '@/state/request';
import { createProbe, type Probe } from '../inspector/probe';

const PATIENCE = 20_000;

/** One implementation on its own sandbox, in a React root of its own, so that it fails alone. */
export interface Pane extends Stage {
  implementation: Registration;
  element: HTMLElement;
  probe: Probe;
}

/** By implementation id, in the order of the page. */
export type Slots = Record<string, RequestState<Pane>>;

/** Never rejects, and never hangs. The pane is closed when the signal aborts. */
export function openPane(
  implementation: Registration,
  options: Pick<StageOptions, 'timings' | 'maxRequests'>,
  signal: AbortSignal,
): Promise<RequestState<Pane>> {
  async function open(): Promise<RequestState<Pane>> {
    // Strict Mode aborts its trial run at once, and that one needs no sandbox.
    await Promise.resolve();
    signal.throwIfAborted();

    const element = document.createElement('div');
    // Landmarks must not share a name, and every pane has a "Cart".
    new MutationObserver(() => {
      for (const region of element.querySelectorAll('section:not([role])')) region.role = 'group';
    }).observe(element, { childList: true, subtree: true });
    const probe = createProbe();
    const stage = await createStage({
      ...options,
      implementation,
      container: element,
      onRender: probe.countRender,
      report: probe.report,
    });
    // Not at once: React may be in the middle of the commit that dropped this pane.
    const close = () => queueMicrotask(() => void stage.close());
    if (signal.aborted) close();
    else signal.addEventListener('abort', close);
    addEventListener('pagehide', () => void stage.close(), { signal });
    return { status: 'loaded', data: { ...stage, implementation, element, probe } };
  }

  const giveUp = wait(PATIENCE).then(() => Promise.reject(new Error('It took too long to start.')));
  return Promise.race([open(), giveUp]).catch((error: unknown) => ({
    status: 'error',
    failure: { ...toFailure(error), ...(error instanceof Error && { detail: error.message }) },
  }));
}

export const openPanesOf = (slots: Slots): Pane[] =>
  Object.values(slots).flatMap((slot) => (slot.status === 'loaded' ? [slot.data] : []));
