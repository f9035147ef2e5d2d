import { moveFocus } from '../controls/focus';

/** Notes where a control is. Returns a function that finds its successor, once it has gone. */
function noteWhere(control: HTMLElement): () => HTMLElement | undefined {
  const row = control.closest('tr, li');
  const list = row?.parentElement;
  const rows = [...(list?.children ?? [])];
  const index = rows.findIndex((each) => each === row);
  const holders: HTMLElement[] = [];
  for (let each = control.parentElement; each; each = each.parentElement) {
    if (each.matches('[tabindex]')) holders.push(each);
  }

  return () => {
    const nearest = [...rows.slice(index), ...rows.slice(0, index).toReversed()];
    const neighbour = nearest.find((each) => each.isConnected);
    if (!(neighbour instanceof HTMLElement)) return holders.find((each) => each.isConnected);
    neighbour.tabIndex = -1;
    return neighbour;
  };
}

/**
 * When the focused control is removed, the focus goes to the nearest row, or else to what held it.
 * Left alone it would fall to the body, and a keyboard would start from the top. It never goes to a
 * control, where a second press of the same key would change another record.
 */
export function rescueFocus(root: HTMLElement, signal: AbortSignal): void {
  let last: { control: HTMLElement; findSuccessor: () => HTMLElement | undefined } | undefined;

  const observer = new MutationObserver(() => {
    if (!last || last.control === document.activeElement) return;
    const { control, findSuccessor } = last;
    // A control that is disabled loses the focus too, and may be removed next.
    if (control.isConnected && control.matches(':disabled')) return;
    last = undefined;
    if (!control.isConnected && document.activeElement === document.body) {
      moveFocus(findSuccessor(), { preventScroll: true });
    }
  });
  observer.observe(root, { subtree: true, childList: true });
  signal.addEventListener('abort', () => observer.disconnect());

  root.addEventListener(
    'focusin',
    ({ target }) => {
      if (target instanceof HTMLElement) {
        last = { control: target, findSuccessor: noteWhere(target) };
      }
    },
    { signal },
  );
}
