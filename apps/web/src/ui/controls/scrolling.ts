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
  const hidden =
    (header?.getBoundingClientRect().bottom ?? 0) - element.getBoundingClientRect().top;
  if (hidden > 0) scrollerOf(element).scrollTop -= hidden;
}

/** How many rows the window has room for, once the top of their list is in view. */
export function countRowsInView(list: Element | null): number {
  const row = list?.querySelector('tbody tr, li')?.getBoundingClientRect();
  if (!row?.height) return Infinity;
  return Math.max(1, Math.ceil((innerHeight - Math.max(row.top, 0)) / row.height));
}
