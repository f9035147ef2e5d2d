// A step is only a function. What it clicks and types is how a search tells acting from waiting.
import { now } from './real-time.js';

/** One click, key or edit, on a control such as `button "Add"`. */
export interface Input {
  control: string;
  at: number;
}

export interface WatchedPage {
  /** It grows as the user acts. */
  inputs: Input[];
  /** Whether the user could use this control now. */
  offers: (control: string) => boolean | Promise<boolean>;
  stop?: () => void;
}

// The next three also run in Playwright's page, so they can use nothing outside themselves.

/** Names a control, unless no user could use it now. Digits are left out, since counts change. */
export function nameControl(target: Element): string | undefined {
  const element = target.closest('button, a, label') ?? target;
  const cannotSubmit = element.matches('form') && element.querySelector('[type=submit]:disabled');
  const off = ':disabled, [readonly], [aria-disabled=true], [aria-hidden=true], [inert], [hidden]';
  if (cannotSubmit || element.closest(off)) return undefined;
  // The text of a field or of a whole panel changes too often to name it.
  const panel = 'body, form, input, select, textarea, dialog, [role=dialog], [contenteditable]';
  const text = element.matches(panel)
    ? ((element as HTMLInputElement).labels?.[0]?.textContent ??
      element.getAttribute('name') ??
      element.getAttribute('placeholder'))
    : element.textContent;
  const name = (element.getAttribute('aria-label') ?? text ?? '').replace(/[\d\s]+/g, ' ');
  return `${element.localName} "${name.trim().slice(0, 40)}"`;
}

export function isOffered(name: typeof nameControl, control: string): boolean {
  return [...document.querySelectorAll(control.replace(/ .*/, ''))].some((element) => {
    if (name(element) !== control) return false;
    // An overlay may cover it. jsdom has no layout, and so cannot say.
    const { x, y, width, height } = element.getBoundingClientRect();
    const top = document.elementFromPoint?.(x + width / 2, y + height / 2) ?? element;
    return element.contains(top) && getComputedStyle(element).pointerEvents !== 'none';
  });
}

/** Returns a function that stops it. */
export function listenForInputs(
  name: typeof nameControl,
  report: (control: string) => unknown,
): () => void {
  const edited = new WeakSet<Element>();
  const listener = {
    handleEvent({ type, target }: Event) {
      // A `change` after an `input` is the same edit, and comes whenever the focus leaves.
      if (!(target instanceof Element) || (type === 'change' && edited.has(target))) return;
      if (type === 'input') edited.add(target);
      const control = name(target);
      if (control) report(control);
    },
  };
  const types = ['click', 'keydown', 'input', 'change', 'submit', 'drop'];
  for (const type of types) window.addEventListener(type, listener, true);
  return () => types.forEach((type) => window.removeEventListener(type, listener, true));
}

/** The page that the test itself runs in, as under jsdom. With none, no input is ever seen. */
export function watchOwnPage(): WatchedPage {
  const inputs: Input[] = [];
  if (typeof document === 'undefined') return { inputs, offers: () => false };
  const stop = listenForInputs(nameControl, (control) => inputs.push({ control, at: now() }));
  return { inputs, offers: (control) => isOffered(nameControl, control), stop };
}
