import type { Removals } from '../removal';

export const reducerRemovals: Removals = {
  'cart/cart-reducer.ts': [
    [
      "cartReducer(settle(state, action.write), { type: 'invalidated' })",
      'settle(state, action.write)',
    ],
    ['pendingLines(state));', 'pendingLines(state).slice(-1));'],
  ],
  'cart/cart-writes.ts': [
    ['if (blocked && cause) giveUp(blocked, cause);', ''],
    ["reportFailure('cartForm', ", 'void ('],
  ],
  'catalogue/catalogue-writes.ts': [
    ['`product/${update.id}`', 'update.idempotencyKey'],
    ["cartDispatch({ type: 'invalidated' });", ''],
  ],
  'changes/use-invalidation.ts': [
    ['!batch || isFetching', '!batch'],
    ['feed.onReconnect(() => invalidate())', 'undefined'],
  ],
  'profile/profile-screen.tsx': [['key={id} ', '']],
  'requests/outbox.ts': [
    ['outbox.filter(({ idempotencyKey }) => idempotencyKey !== action.idempotencyKey)', '[]'],
  ],
  'requests/use-outbox.ts': [['headsOfQueues(outbox);', 'outbox;']],
  'shop/shop-screen.tsx': [["useCartState().checkout.status === 'pending'", 'false']],
  'users/users-writes.ts': [['useWriteGuard(outbox.length > 0);', '']],
};
