/** A ref for an element that should take the focus when it appears. */
export const focusOnMount = (element: HTMLElement | null): void => element?.focus();

/** For a control that is about to go with its record: the focus moves to what held them. */
export const focusContainerOf = (control: Element | null): void =>
  control?.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
