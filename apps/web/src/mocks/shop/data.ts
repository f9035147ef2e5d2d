import type { Offer, Order } from '@state-lab/shared';
import { sampleOffers } from '@state-lab/shared/sample-data';

export interface StoredCart {
  /** By product id, in the order added. */
  quantities: Map<number, number>;
  offer?: Offer;
  version: number;
  /** The version that its last order left it at. */
  orderedVersion?: number;
  orders: Order[];
}

export const createShopData = () => ({
  offers: sampleOffers(),
  carts: new Map<string, StoredCart>(),
  lastOrderId: 0,
});
