import type { Removals } from '../removal';

export const reduxRemovals: Removals = {
  'cart/cart-slice.ts': [
    ['isNewer(state, cart)', 'false'],
    ['state.pending.shift()', 'state.pending = []'],
  ],
  'cart/cart-thunks.ts': [
    ['placeOrder.settled', 'placeOrder.fulfilled'],
    ["enqueue('cart/lines', async () => {\n", 'enqueue(change.idempotencyKey, async () => {\n'],
    ["enqueue('cart/lines', async () => {});", 'Promise.resolve();'],
    ['cartQueue.unlessStuck(lines)', 'lines'],
  ],
  'cart/cart.tsx': [["reportFailure('cartForm', COUPON, error)", 'error']],
  'catalogue/categories-slice.ts': [
    ['state.deleting.filter((id) => id !== meta.arg)', 'state.deleting'],
  ],
  'catalogue/products-slice.ts': [['`product/${write.id}`', 'write.idempotencyKey']],
  'changes/changes-listeners.ts': [['if (isFetching(getState(), topic))', 'if (false)']],
  'profile/profile-screen.tsx': [['key={id} ', '']],
  'provider.tsx': [
    ['store.dispatch(reconnected())', 'undefined'],
    ['useWriteGuard(useAppSelector(selectHasUnstoredWrites));', ''],
  ],
  'shop/shop-screen.tsx': [["useAppSelector(selectCheckout).status === 'pending'", 'false']],
  'users/users-slice.ts': [
    ['`user/${id}`', 'status'],
    ['state.pending.filter(({ requestId }) => requestId !== meta.requestId)', '[]'],
  ],
};
