/** Keeps a person's clicks and keys from a pane, and lets a script's through. Returns the undo. */
export function lockInput(pane: HTMLElement): () => void {
  const controller = new AbortController();

  function stop(event: Event): void {
    if (!event.isTrusted || (event instanceof KeyboardEvent && event.key === 'Tab')) return;
    event.preventDefault();
    event.stopPropagation();
  }
  for (const type of ['mousedown', 'click', 'keydown', 'beforeinput']) {
    pane.addEventListener(type, stop, { capture: true, signal: controller.signal });
  }
  return () => controller.abort();
}
