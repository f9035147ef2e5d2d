import { Mismatch, type Checks } from './checks';
import { findAll, isField, pressKey, setValue, textOf, type Field, type Role } from './dom';

type Name = string | RegExp;

/** The screen, or one region of it. Actions wait for their control to be there and enabled. */
export interface Page {
  within: (region: string) => Page;
  root: () => Element | undefined;
  all: (role: Role, name?: Name) => HTMLElement[];
  has: (role: Role, name?: Name) => boolean;
  value: (role: Role, name: Name) => string | undefined;
  text: () => string;
  alerts: () => string[];
  /** True if an alert holds these words. */
  warns: (words: string) => boolean;
  isBusy: () => boolean;
  find: (role: Role, name: Name) => Promise<HTMLElement>;
  click: (name: Name, role?: Role) => Promise<void>;
  choose: (name: Name, value: string) => Promise<void>;
  fill: (role: Role, name: Name, text: string) => Promise<void>;
  press: (role: Role, name: Name, key: string) => Promise<void>;
}

export function createPage(root: () => Element | undefined, checks: Checks): Page {
  function all(role: Role, name?: Name): HTMLElement[] {
    const element = root();
    return element ? findAll(element, role, name) : [];
  }

  async function find(role: Role, name: Name): Promise<HTMLElement> {
    const enabled = () => all(role, name).find((element) => !element.matches(':disabled'));
    await checks.see(
      `The ${role} "${name}"`,
      () => (enabled() ? 'usable' : 'missing or disabled'),
      'usable',
    );
    const element = enabled() ?? (await find(role, name));
    element.focus({ preventScroll: true });
    return element;
  }

  async function findField(role: Role, name: Name): Promise<Field> {
    const element = await find(role, name);
    if (!isField(element)) throw new Mismatch(`"${name}"`, 'a field', element.tagName);
    return element;
  }

  const alerts = () =>
    all('alert')
      .map(textOf)
      .filter((text) => text !== '');

  return {
    within: (region) => createPage(() => all('region', region)[0], checks),
    root,
    all,
    has: (role, name) => all(role, name).length > 0,
    value: (role, name) => all(role, name).find(isField)?.value,
    text: () => textOf(root()),
    alerts,
    warns: (words) => alerts().some((alert) => alert.includes(words)),
    isBusy: () => Boolean(root()?.querySelector('[aria-busy=true]')),
    find,
    click: async (name, role = 'button') => (await find(role, name)).click(),
    choose: async (name, value) => setValue(await findField('combobox', name), value),
    fill: async (role, name, text) => setValue(await findField(role, name), text),
    press: async (role, name, key) => pressKey(await find(role, name), key),
  };
}
