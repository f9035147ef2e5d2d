import { askBeforeUnload, startAsking } from '@recipes/any/ask-before-unload';
import { createEmitter } from '@/client/emitter';

/**
 * What would be lost. A draft goes with its screen, even while it is being saved. A write goes on
 * from screen to screen, and only goes with the page.
 */
export type Risk = 'draft' | 'saving' | 'write';

export interface LeaveGuard {
  /** Guards against a loss, until the returned function is called. */
  hold: (risk: Risk) => () => void;
  /** Guards a write until it has ended. */
  holdUntil: <Result>(write: Promise<Result>) => Promise<Result>;
  /** What leaving the screen would lose, if anything. */
  screenRisk: () => Risk | undefined;
  subscribe: (onChange: () => void) => () => void;
}

/** `tab` is the window, whose browser asks for itself before a reload or a close. */
export function createLeaveGuard(tab: EventTarget): LeaveGuard {
  const holds = new Set<{ risk: Risk }>();
  const { emit, subscribe } = createEmitter();
  const has = (risk: Risk) => [...holds].some((each) => each.risk === risk);

  return {
    hold(risk) {
      const [hold, stopAsking] = [{ risk }, startAsking(tab)];
      holds.add(hold);
      emit();
      return () => {
        holds.delete(hold);
        stopAsking();
        emit();
      };
    },
    holdUntil: (write) => askBeforeUnload(write, tab),
    screenRisk: () => (['draft', 'saving'] as const).find(has),
    subscribe,
  };
}
