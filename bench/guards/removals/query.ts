import type { Removals } from '../removal';

export const queryRemovals: Removals = {
  'cart/cart-mutations.ts': [
    ['await afterLines(client, connection);', ''],
    ["notify(cartFormNotice('the coupon', toFailure(error)));", ''],
    ['void invalidate(client, cartKeys.all);', ''],
    ['outage.interrupt(', 'Promise.resolve('],
  ],
  'cart/cart-queries.ts': [['newerCart(client.getQueryData(queryKey), cart)', 'cart']],
  'cart/line-mutations.ts': [
    ["scope: { id: 'cart/lines' },", ''],
    [
      'connection.outage.outlast(() => sendKeptChange(connection, write))',
      'sendKeptChange(connection, write)',
    ],
    ['if (!known.includes(write.key)) saveLine(write);', ';'],
  ],
  'catalogue/catalogue-mutations.ts': [
    ["scope: { id: 'products' },", ''],
    ['void invalidate(client, cartKeys.contents);', ''],
  ],
  'changes/follow-changes.ts': [
    ['doubtRows(client, userKeys.pages);', ''],
    ['void invalidate(client, []);', ''],
    ['if (gathering.has(topic)) return;', ''],
    ['KEYS[topic].some((queryKey) => client.isFetching({ queryKey }))', 'false'],
    [
      'void refetchSoon(topic)',
      'KEYS[topic].map((queryKey) => client.invalidateQueries({ queryKey }))',
    ],
  ],
  'profile/profile-screen.tsx': [['key={id} ', '']],
  'query-client.ts': [['mutations: policy,', 'mutations: { ...policy, retry: false },']],
  'requests/invalidate.ts': [['await client.cancelQueries({ queryKey });', '']],
  'requests/pages.ts': [['withSaved(items, saved)', 'items']],
  'requests/use-pending.ts': [
    [
      "findAll({ mutationKey, status: 'pending' })",
      "findAll({ mutationKey, status: 'pending' }).slice(-1)",
    ],
  ],
  'shop/shop-screen.tsx': [["useCartForms().checkout.status === 'pending'", 'false']],
  'unsent-writes.ts': [['useWriteGuard(useIsMutating({ predicate: isUnkept }) > 0);', '']],
  'users/users-mutations.ts': [['scope: { id: `user/${write.id}` },', '']],
};
