import type { Removals } from '../removal';

export const rtkQueryRemovals: Removals = {
  'cart/cart-api.ts': [
    ["enqueue('cart/lines', async () => {})", 'Promise.resolve()'],
    ['cartQueue.unlessStuck(lines)', 'lines'],
    ['merge: (cached, incoming) => newerCart(original(cached), incoming),', ''],
    ["['Cart', 'Orders', 'Products']", "['Orders', 'Products']"],
  ],
  'catalogue/catalogue-api.ts': [['`product/${write.id}`', 'write.idempotencyKey']],
  'changes/follow-changes.ts': [['dispatch(baseApi.util.invalidateTags([...TAGS]))', 'undefined']],
  'profile/profile-screen.tsx': [['key={id} ', '']],
  'provider.tsx': [['hasOthers || ', '']],
  'requests/on-write.ts': [['if (notice)', 'if (false)']],
  'requests/pages.ts': [['change(page.items)', 'page.items']],
  'requests/pending-slice.ts': [['state.filter(({ writeId }) => writeId !== payload)', '[]']],
  'requests/queue-write.ts': [['enqueue(queue,', 'enqueue(writeId,']],
  'requests/view-states.ts': [['if (isStale && !isFetching) refetch();', '']],
  'shop/use-shop-products.ts': [
    ['withoutRepeats(', '('],
    ['askForMore();', 'void fetchNextPage();'],
    ['isFetchNextPageError ? fetchNextPage() : refetch()', 'refetch()'],
  ],
  'shop/shop-screen.tsx': [['usePlaceOrderMutation(CHECKOUT)[1].isLoading', 'false']],
};
