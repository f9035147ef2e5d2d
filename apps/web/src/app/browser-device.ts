import type { Device } from '@/client/device';
import { CART_ID_KEY } from './cart-id';

/** Even naming `localStorage` can throw, so each call does that for itself. */
export const browserDevice = (cartId: string): Device => ({
  keys: () => Object.keys(localStorage),
  // Once the site's data has been cleared, a missing change is no sign that another tab has sent it.
  get: (storageKey) =>
    localStorage.getItem(storageKey) ?? (localStorage.getItem(CART_ID_KEY) === cartId ? null : ''),
  set: (storageKey, value) => localStorage.setItem(storageKey, value),
  remove: (storageKey) => localStorage.removeItem(storageKey),
  subscribe(onChange) {
    const controller = new AbortController();
    const { signal } = controller;
    addEventListener('storage', (event) => onChange(event.key), { signal });
    // A page that was put aside, for Back to return to, has missed its storage events.
    addEventListener('pageshow', () => onChange(null), { signal });
    return () => controller.abort();
  },
});
