// Finds and operates controls as a person does, by role and name. It knows only the elements that
// the views use, which makes it small enough to ship in the lab and quick enough to poll.

export const EVERY_CHANGE: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};

const SELECTORS = {
  alert: '[role=alert]',
  button: 'button',
  combobox: 'select',
  link: 'a[href]',
  radio: 'input[type=radio]',
  region: 'section[aria-label]',
  searchbox: 'input[type=search]',
  spinbutton: '[role=spinbutton]',
  status: 'output',
  textbox: 'input:not([type], [role]), input[type=text], textarea',
  tree: '[role=tree]',
  treeitem: '[role=treeitem]',
};

export type Role = keyof typeof SELECTORS;
export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const textOf = (element: Element | null | undefined): string =>
  element?.textContent.replace(/\s+/g, ' ').trim() ?? '';

export const isField = (element: unknown): element is Field =>
  element instanceof HTMLInputElement ||
  element instanceof HTMLSelectElement ||
  element instanceof HTMLTextAreaElement;

export function nameOf(element: Element): string {
  return (
    element.getAttribute('aria-label') ?? textOf(isField(element) ? element.labels?.[0] : element)
  );
}

export function findAll(root: Element, role: Role, name?: string | RegExp): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(SELECTORS[role])].filter((element) => {
    if (name === undefined) return true;
    return typeof name === 'string' ? nameOf(element) === name : name.test(nameOf(element));
  });
}

const CONTROLS: Role[] = [
  'button',
  'combobox',
  'link',
  'radio',
  'searchbox',
  'spinbutton',
  'textbox',
  'treeitem',
  'tree',
];

/** The control that an event's target is part of. */
export function controlAt(
  target: EventTarget | null,
): { role: Role; control: HTMLElement } | undefined {
  for (const role of CONTROLS) {
    const control = target instanceof Element && target.closest<HTMLElement>(SELECTORS[role]);
    if (control) return { role, control };
  }
  return undefined;
}

export function setValue(field: Field, value: string): void {
  // React watches the element's own `value`, and would take a write to it for one of its own.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  field.dispatchEvent(
    new Event(field instanceof HTMLSelectElement ? 'change' : 'input', { bubbles: true }),
  );
}

export function pressKey(element: HTMLElement, key: string): void {
  element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
}
