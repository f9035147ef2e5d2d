import type { Removals } from '../removal';

export const queryRemovals: Removals = {
  'cart/cart-mutations.ts': [
    ["scope: { id: 'cart/lines' },", ''],
    ['cartQueue.unlessStuck(lines)', 'lines'],
    ["reportFailure('cartForm', COUPON, error);", ''],
    ['await afterLines(client, sync);', ''],
    ['void invalidate(client, cartKeys.all);', ''],
  ],
  'cart/cart-queries.ts': [['newerCart(client.getQueryData(queryKey), cart)', 'cart']],
  'catalogue/catalogue-mutations.ts': [
    ["scope: { id: 'products' },", ''],
    ['void invalidate(client, cartKeys.contents);', ''],
  ],
  'changes/follow-changes.ts': [
    ['void invalidate(client, [])', 'undefined'],
    ['if (batching.has(topic)) return;', ''],
    ['KEYS[topic].some((queryKey) => client.isFetching({ queryKey }))', 'false'],
    [
      'void refetchSoon(topic)',
      'KEYS[topic].map((queryKey) => client.invalidateQueries({ queryKey }))',
    ],
  ],
  'profile/profile-screen.tsx': [['key={id} ', '']],
  'provider.tsx': [['useWriteGuard(useIsPendingExcept(cartMutationKeys.line));', '']],
  'requests/invalidate.ts': [['await client.cancelQueries({ queryKey });', '']],
  'requests/pages.ts': [['withSaved(items, saved)', 'items']],
  'requests/use-pending.ts': [['variablesOf(pending)', 'variablesOf(pending.slice(-1))']],
  'shop/use-shop-products.ts': [
    ['withoutRepeats(', '('],
    ['askForMore();', 'void fetchNextPage();'],
    ['isFetchNextPageError ? fetchNextPage() : refetch()', 'refetch()'],
  ],
  'shop/shop-screen.tsx': [['usePending(cartMutationKeys.checkout).length > 0', 'false']],
  'users/users-mutations.ts': [["({ id: `user/${id ?? 'new'}` })", 'undefined']],
};
