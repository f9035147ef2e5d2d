import type { Offer } from './cart-rules';

export const sampleOffers = (): Offer[] => [
  { code: 'SAVE10', kind: 'percent', value: 10, minimum: 0, expiresAt: null },
  { code: 'FIVEOFF', kind: 'amount', value: 500, minimum: 4000, expiresAt: null },
  { code: 'TWENTY', kind: 'amount', value: 2000, minimum: 0, expiresAt: null },
  {
    code: 'EXPIRED',
    kind: 'percent',
    value: 50,
    minimum: 0,
    expiresAt: '2020-01-01T00:00:00.000Z',
  },
];
