import { useLayoutEffect, useRef, type RefObject } from 'react';
import { NavigationType, useLocation, useNavigationType } from 'react-router';
import { scrollerOf } from '../controls/scrolling';

/** A list may still be loading, and too short, so this tries until it is there or the signal aborts. */
function scrollWhenReady(shell: Element, top: number, signal: AbortSignal): void {
  const scroller = scrollerOf(shell);
  const observer = new MutationObserver(scroll);
  function scroll(): void {
    scroller.scrollTop = top;
    const isThere = scroller.scrollTop >= Math.floor(top);
    if (isThere || !shell.querySelector('[aria-busy=true]')) observer.disconnect();
  }
  observer.observe(shell, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
  signal.addEventListener('abort', () => observer.disconnect());
  scroll();
}

/**
 * A screen opens at its top. Back, Forward and the way out of a profile return to the same place.
 * The router's `ScrollRestoration` scrolls only the window, and does not wait for a list to load.
 */
export function useScrollMemory(shell: RefObject<HTMLElement | null>): void {
  const location = useLocation();
  const navigationType = useNavigationType();
  const places = useRef(new Map<string, number>());
  const scroller = useRef<Element>(null);
  const lastPath = useRef(location.pathname);

  useLayoutEffect(() => {
    const element = shell.current;
    if (!element) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const { pathname, search } = location;
    const address = pathname + search;

    const isReturn =
      navigationType === NavigationType.Pop || lastPath.current.startsWith(`${pathname}/`);
    const place = isReturn ? places.current.get(address) : undefined;
    if (place !== undefined || pathname !== lastPath.current) {
      scrollWhenReady(element, place ?? 0, signal);
    }
    lastPath.current = pathname;

    function remember(): void {
      scroller.current ??= element && scrollerOf(element);
      places.current.set(address, scroller.current?.scrollTop ?? 0);
    }
    // A scroll is only reported at the next frame, and a click can come before that.
    for (const type of ['scroll', 'click']) {
      document.addEventListener(type, remember, { capture: true, signal });
    }
    return () => controller.abort();
  }, [shell, location, navigationType]);
}
