import { contentOf } from '@/scenarios/driver/content';
import { controlAt, isField, nameOf } from '@/scenarios/driver/dom';
import type { Driver } from '@/scenarios/driver/stage';
import { catalogueScreen } from '@/scenarios/screens/catalogue';
import { READ_CART, shopScreen } from '@/scenarios/screens/shop';
import { READ_USERS, usersScreen } from '@/scenarios/screens/users';
import type { TakeNote } from './happening';

export const describeCart = (quantities: [name: string, quantity: number][]): string =>
  quantities.map(([name, quantity]) => `${quantity} × ${name}`).join(', ') || 'an empty cart';

export function watchActions({ page }: Driver, note: TakeNote): void {
  function onEvent({ type, target }: Event): void {
    const { control } = controlAt(target) ?? {};
    if (!control) return;
    const name = nameOf(control);
    if (type === 'click') note({ kind: 'action', text: `Press ${name}` });
    else if (isField(control)) {
      note({ kind: 'action', text: `${name}: “${contentOf(control).join()}”` });
    }
  }
  for (const type of ['click', 'input', 'change']) {
    page.root()?.addEventListener(type, onEvent, { capture: true });
  }
}

/** Returns a function to call whenever the screen may have changed. */
export function watchScreen(driver: Driver, note: TakeNote): () => void {
  const { page } = driver;
  const [shop, users] = [shopScreen(driver), usersScreen(driver)];
  const show = (subject: string, text: string, source?: RegExp) =>
    note({ kind: 'screen', subject, text, source });
  const statuses = new Map<string, string | undefined>();
  let listed: string[] = [];
  let alerts: string[] = [];
  let hasDropped = false;

  function lookAtFeed(): void {
    const status = page.root()?.querySelector<HTMLElement>('[data-feed]')?.dataset.feed;
    const isDown = status === 'reconnecting' || status === 'offline';
    if (hasDropped ? status !== 'live' : !isDown) return;
    hasDropped = isDown;
    note({ kind: 'event', text: isDown ? 'The feed drops' : 'The feed is back' });
  }

  function lookAtUsers(): void {
    const names = users.names();
    const added = names.filter((name) => !listed.includes(name));
    if (added.length === 1) show('users', `Lists ${added[0]}`, READ_USERS);
    else if (names.length > 0 && names.join() !== listed.join()) {
      show('users', `Lists ${names.length} users, from ${names[0]}`, READ_USERS);
    }
    listed = names;
    for (const name of names) {
      const status = users.statusOf(name);
      const before = statuses.get(name) ?? status;
      if (before !== status) show(name, `Shows ${name} as ${status}`, READ_USERS);
      statuses.set(name, status);
    }
  }

  function lookAtAlerts(): void {
    const before = alerts;
    alerts = page.all('alert').flatMap(contentOf);
    for (const alert of alerts.filter((each) => !before.includes(each))) {
      note({ kind: 'screen', text: `Says “${alert}”` });
    }
    if (alerts.length === 0 && before.length > 0) {
      note({ kind: 'screen', text: 'Takes the message away' });
    }
  }

  return () => {
    lookAtFeed();
    if (shop.cart.root()?.ariaBusy === 'false') {
      show('cart', `Shows ${describeCart(Object.entries(shop.quantities()))}`, READ_CART);
    }
    if (shop.isConfirmed()) show('order', 'Confirms the order');
    const categories = catalogueScreen(driver).tree().length;
    if (categories > 0) show('categories', `Shows ${categories} categories`);
    lookAtUsers();
    lookAtAlerts();
  };
}
