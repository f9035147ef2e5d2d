import { createEmitter } from '@/client/emitter';

/**
 * What would be lost. A draft goes with its screen, even while it is being saved. A write goes on
 * from screen to screen, and only goes with the page.
 */
export type Risk = 'draft' | 'saving' | 'write';

export interface LeaveGuard {
  /** Guards against a loss, until the returned function is called. */
  hold: (risk: Risk) => () => void;
  /** What leaving the screen would lose, if anything. */
  screenRisk: () => Risk | undefined;
  subscribe: (onChange: () => void) => () => void;
}

/** `tab` is the window, whose browser asks for itself before a reload or a close. */
export function createLeaveGuard(tab: EventTarget): LeaveGuard {
  const holds = new Set<{ risk: Risk }>();
  const { emit, subscribe } = createEmitter();
  const has = (risk: Risk) => [...holds].some((each) => each.risk === risk);
  const askBrowser = (event: Event) => event.preventDefault();

  function update(): void {
    if (holds.size > 0) tab.addEventListener('beforeunload', askBrowser);
    else tab.removeEventListener('beforeunload', askBrowser);
    emit();
  }

  return {
    hold(risk) {
      const hold = { risk };
      holds.add(hold);
      update();
      return () => {
        holds.delete(hold);
        update();
      };
    },
    screenRisk: () => (['draft', 'saving'] as const).find(has),
    subscribe,
  };
}
