import type { Device } from '@recipes/any/device';

/** What the shop adds to a connection. */
export interface ShopConnection {
  cartId: string;
  /** Holds the cart's id, and any changes that wait to be sent. */
  device: Device;
}
