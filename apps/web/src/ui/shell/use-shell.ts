import { useEffect, useRef, type RefObject } from 'react';
import { holdStillWhilePressed, ignoreStrayClicks, ignoreStrayRepeats } from './presses';
import { rescueFocus } from './rescue-focus';
import { useScrollMemory } from './scroll-memory';

/** Looks after the focus, presses and the scroll position of all that is inside the ref's element. */
export function useShell(): RefObject<HTMLDivElement | null> {
  const shell = useRef<HTMLDivElement>(null);
  useScrollMemory(shell);

  useEffect(() => {
    const controller = new AbortController();
    for (const watch of [
      rescueFocus,
      ignoreStrayRepeats,
      ignoreStrayClicks,
      holdStillWhilePressed,
    ]) {
      if (shell.current) watch(shell.current, controller.signal);
    }
    return () => controller.abort();
  }, []);

  return shell;
}
