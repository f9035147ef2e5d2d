import { Action, createPath } from 'history';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { useHistory, useLocation } from '@/state/hooks/use-history';
import { scrollerOf } from '../controls/scrolling';

/** A list may still be loading, and too short. Returns a function that stops trying. */
function scrollWhenReady(shell: Element, top: number): () => void {
  const scroller = scrollerOf(shell);
  const observer = new MutationObserver(scroll);
  function scroll(): void {
    scroller.scrollTop = top;
    const isThere = scroller.scrollTop >= Math.floor(top);
    if (isThere || !shell.querySelector('[aria-busy=true]')) observer.disconnect();
  }
  observer.observe(shell, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
  scroll();
  return () => observer.disconnect();
}

/** A screen opens at its top. Back, Forward and the way out of a profile return to the same place. */
export function ScrollMemory({ shell }: { shell: RefObject<HTMLElement | null> }): null {
  const history = useHistory();
  const key = useLocation('key');
  const destination = useRef<number>(undefined);

  useEffect(() => {
    const places = new Map<string, number>();
    let from = history.location;
    // It hears of a navigation before the render, while the old screen still has its height.
    return history.listen(({ action, location: to }) => {
      if (shell.current) places.set(createPath(from), scrollerOf(shell.current).scrollTop);
      const isReturn = action === Action.Pop || from.pathname.startsWith(`${to.pathname}/`);
      const place = isReturn ? places.get(createPath(to)) : undefined;
      destination.current = place ?? (to.pathname === from.pathname ? undefined : 0);
      from = to;
    });
  }, [history, shell]);

  useLayoutEffect(() => {
    const top = destination.current;
    return shell.current && top !== undefined ? scrollWhenReady(shell.current, top) : undefined;
  }, [key, shell]);

  return null;
}
