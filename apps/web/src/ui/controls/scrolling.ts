/** What scrolls an element: its pane, or else the page. */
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
