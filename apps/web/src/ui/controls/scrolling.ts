import { UNATTENDED } from './focus'; // Lab only

/** What scrolls an element: a box around it, or else the page. */
export function scrollerOf(element: Element): Element {
  for (let each = element.parentElement; each; each = each.parentElement) {
    if (/auto|scroll/.test(getComputedStyle(each).overflowY)) return each;
  }
  return document.documentElement;
}

/** Scrolls back to an element's top, if that has gone up behind the header. */
export function showTopOf(element: Element): void {
  const header = element.closest('[data-shell]')?.firstElementChild;
  const edge = Math.max(header?.getBoundingClientRect().bottom ?? 0, 0);
  const hidden = edge - element.getBoundingClientRect().top;
  if (hidden > 0) scrollerOf(element).scrollTop -= hidden;
}

/** The ref of an element that should be scrolled into view when it appears. */
export function reveal(element: Element | null): void {
  if (element?.closest(`[${UNATTENDED}]`)) return; // Lab only
  // jsdom has no `scrollIntoView`.
  element?.scrollIntoView?.({ block: 'nearest' });
}
