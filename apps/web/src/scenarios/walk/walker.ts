import { outcomeOf } from '@/client/failure';
import { wait } from '@recipes/any/wait';
import { isField, setValue, type Role } from '../driver/dom';
import type { Hold, Trap } from '../driver/network-controls';
import type { Driver, Stage } from '../driver/stage';
import { createLedger, type Ledger } from './ledger';

/** One thing that can happen. `n` picks among the rows, controls or values on offer. */
export type Move = (walker: Walker, n: number) => unknown;

/** A driver that never waits for a control: a move that finds none does nothing. */
export interface Walker extends Driver {
  ledger: Ledger;
  holds: Hold[];
  traps: Trap[];
  /** Lets the requests under way land, but does not wait for retries or other timers. */
  breathe: () => Promise<void>;
  /** The same for a screen that has just opened, until its first answers are drawn. */
  waitForScreen: () => Promise<void>;
  goTo: (screen: 'Users' | 'Shop' | 'Catalogue') => Promise<void>;
  control: (role: Role, name: string | RegExp, n?: number) => HTMLElement | undefined;
  /** These three resolve to whether the controls were there. */
  press: (name: string | RegExp, n?: number) => Promise<boolean>;
  enter: (role: Role, name: string | RegExp, text: string) => Promise<boolean>;
  submit: (textbox: string, text: string, button: string) => Promise<boolean>;
}

export const pick = <Item>(items: readonly Item[], n: number): Item | undefined =>
  items[n % items.length];

/** What a read gives, or nothing if the record has gone. */
export const ifFound = async <Data>(read: Promise<Data>): Promise<Data | undefined> =>
  (await outcomeOf(read)).data;

export function createWalker({ driver, sandbox }: Stage): Walker {
  const control: Walker['control'] = (role, name, n = 0) =>
    pick(
      driver.page
        .all(role, name)
        .filter((each) => !each.matches(':disabled, [aria-disabled=true], [readonly]')),
      n,
    );

  async function breathe(): Promise<void> {
    for (let turns = 0; turns < 500; turns += 1) {
      await wait(0);
      if (turns > 0 && sandbox.network.requests().every(({ state }) => state !== 'pending')) {
        return;
      }
    }
  }

  // By default, RTK Query tells React of an answer at the next frame.
  async function waitForScreen(): Promise<void> {
    await breathe();
    await new Promise(requestAnimationFrame);
  }

  async function press(name: string | RegExp, n = 0): Promise<boolean> {
    const button = control('button', name, n);
    button?.click();
    // React renders what a click did before the next one can happen.
    await Promise.resolve();
    return button !== undefined;
  }

  async function enter(role: Role, name: string | RegExp, text: string): Promise<boolean> {
    const field = control(role, name);
    if (isField(field)) setValue(field, text);
    await Promise.resolve();
    return field !== undefined;
  }

  return {
    ...driver,
    ledger: createLedger(driver),
    holds: [],
    traps: [],
    breathe,
    waitForScreen,
    control,
    press,
    enter,
    submit: async (textbox, text, button) =>
      (await enter('textbox', textbox, text)) && press(button),

    async goTo(screen) {
      if (driver.address().split('?')[0] === `/${screen.toLowerCase()}`) return;
      control('link', new RegExp(`^${screen}( \\d+)?$`))?.click();
      await waitForScreen();
      if (await press(/^(Discard changes|Leave anyway)$/)) await waitForScreen();
    },
  };
}
