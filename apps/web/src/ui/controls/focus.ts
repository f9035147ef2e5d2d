// Marks a part of the page that is not in use, so nothing in it may take the focus. // Lab only
export const UNATTENDED = 'data-unattended'; // Lab only

/** Also serves as the ref of an element that should take the focus when it appears. */
export function moveFocus(element: HTMLElement | null | undefined, options?: FocusOptions): void {
  if (element?.closest(`[${UNATTENDED}]`)) return; // Lab only
  element?.focus(options);
}

/** For what replaces or re-enables a control, unless the person has moved on meanwhile. */
export function takeLostFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) moveFocus(element);
}
