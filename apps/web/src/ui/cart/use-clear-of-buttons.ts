import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';

function overlap(a: Element, b: Element): boolean {
  const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  const across = one.left < other.right && other.left < one.right;
  return across && one.top < other.bottom && other.top < one.bottom;
}

/**
 * A floating panel that opened under the finger would take the next tap. So it opens at the top if
 * that spares the last button pressed, or all of the cart's, and stays there until the person moves on.
 */
export function useClearOfButtons(isOpen: boolean): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const pressed = useRef<Element[]>([]);

  useEffect(() => {
    const controller = new AbortController();
    const options = { capture: true, passive: true, signal: controller.signal };
    function remember({ target }: Event): void {
      const button = target instanceof Element && target.closest('button');
      pressed.current = button ? [button] : [];
    }
    addEventListener('click', remember, options);
    // A touch that becomes a scroll is cancelled.
    for (const type of ['wheel', 'pointercancel', 'keydown']) {
      addEventListener(type, () => ref.current?.removeAttribute('data-at-top'), options);
    }
    return () => controller.abort();
  }, []);

  useLayoutEffect(() => {
    const panel = ref.current;
    if (!panel) return;
    const covers = (elements: Element[]) =>
      elements.some((each) => !panel.contains(each) && overlap(panel, each));
    const buttons = [
      ...pressed.current,
      ...(panel.parentElement?.querySelectorAll('button, input') ?? []),
    ];
    const mustMove = covers(pressed.current);
    panel.toggleAttribute('data-at-top', covers(buttons));
    if (!mustMove && covers(buttons)) panel.removeAttribute('data-at-top');
  }, [isOpen]);

  return ref;
}
