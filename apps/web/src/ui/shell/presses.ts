// A press does what it was aimed at, and only that.

function stop(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * A held key repeats. Enter would then confirm the question that it has just raised, and any key
 * would go on to act on whatever has taken the focus, such as a field with an error.
 */
export function ignoreStrayRepeats(root: HTMLElement, signal: AbortSignal): void {
  let pressedOn: EventTarget | null = null;

  function check(event: KeyboardEvent): void {
    const { key, repeat, target } = event;
    if (!repeat) pressedOn = target;
    const submits = key === 'Enter' && !(target instanceof HTMLTextAreaElement);
    if (!repeat || key === 'Tab' || (target === pressedOn && !submits)) return;
    stop(event);
  }
  root.addEventListener('keydown', check, { capture: true, signal });
}

/** The second half of a double click lands on whatever the first has put there: the next row, say. */
export function ignoreStrayClicks(root: HTMLElement, signal: AbortSignal): void {
  let clicked: Element | null = null;

  function check(event: MouseEvent): void {
    const button = event.target instanceof Element ? event.target.closest('button') : null;
    if (event.detail <= 1) clicked = button;
    else if (button && button !== clicked) stop(event);
  }
  root.addEventListener('click', check, { capture: true, signal });
}

/**
 * A press takes the focus from a field, whose message may then come or go. An answer may land, too.
 * If that moved the control, the release would miss it, so its card is held in place until then.
 */
export function holdStillWhilePressed(root: HTMLElement, signal: AbortSignal): void {
  function hold({ target, button }: MouseEvent): void {
    const control =
      target instanceof Element && target.closest<HTMLElement>('button, a, label, [role=treeitem]');
    if (!control || button !== 0) return;
    const { style } = control.closest<HTMLElement>('.card') ?? control;
    const pressedAt = control.getBoundingClientRect();

    const observer = new MutationObserver(() => {
      style.translate = '';
      const { x, y } = control.getBoundingClientRect();
      if (control.isConnected && (x !== pressedAt.x || y !== pressedAt.y)) {
        style.translate = `${pressedAt.x - x}px ${pressedAt.y - y}px`;
      }
    });
    observer.observe(root, { subtree: true, childList: true, characterData: true });

    const press = new AbortController();
    function release(): void {
      press.abort();
      observer.disconnect();
      style.translate = '';
    }
    for (const type of ['mouseup', 'dragstart', 'contextmenu']) {
      addEventListener(type, release, { signal: press.signal });
    }
  }
  root.addEventListener('mousedown', hold, { signal });
}
