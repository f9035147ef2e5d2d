import { toRemoval, type Removal, type Removals } from './removal';

const LOAD_MORE: Removals[string] = [
  ['withoutRepeats(', '('],
  ['askForMore();', 'void fetchNextPage();'],
  ['isFetchNextPageError ? fetchNextPage() : refetch()', 'refetch()'],
];
const LAST_CHANGE_ONLY: Removals[string] = [['waiting)', 'waiting.slice(-1))']];

const REMOVALS: Removals = {
  'recipes/any/follow-changes.ts': [
    ['if (timers.has(topic)) return;', ''],
    ['if (isReading(topic)) return;', ''],
  ],
  'recipes/any/kept-writes.ts': [
    ['Math.abs(Date.now() - write.madeAt) > MAX_AGE', 'false'],
    [
      'current || isClosed ? undefined : state.waiting[0]',
      'state.waiting.find((each) => !each.isSent && (each.isSent = true))',
    ],
    [
      "verdict.status !== 'delayed'",
      "verdict.status !== 'delayed' || (verdict.status = 'refused')",
    ],
  ],
  'recipes/any/never-queued.ts': [
    ['waiting.some((write) => write === last)', 'false'],
    ['isBehind && delay?.isStuck', 'false'],
  ],
  'recipes/any/ordered-writes.ts': [['lastWrites.get(queue)?.then(send, send) ?? ', '']],
  'recipes/any/own-writes.ts': [
    ['earlier.some(({ made }) => made === version + 1)', 'false'],
    ['await Promise.all(earlier.map(learnVersion));', ';'],
  ],
  'recipes/any/safe-retry.ts': [
    ['send(idempotencyKey, stop)', 'send(crypto.randomUUID(), stop)'],
    ['delays[failures]', 'undefined'],
  ],
  'recipes/any/stored-writes.ts': [
    ['takeNew();', ''],
    ['of unstored.add(write)', 'of [write]'],
  ],
  'recipes/react/take-back-one.ts': [['all.filter((each) => each !== entry)', 'all']],
  'recipes/rtk-query/take-back-one.ts': [
    ['pending.filter(({ requestId }) => requestId !== action.payload)', '[]'],
  ],
  'recipes/rtk-query/update-every-copy.ts': [['edit(draft', 'void (draft']],
  'recipes/tanstack-query/invalidate-first-fetch.ts': [
    ['query.promise === before.get(query)', 'false'],
  ],
  'recipes/tanstack-query/update-every-copy.ts': [['row.id === saved.id', 'false']],

  'implementations/query/cart/cart-queries.ts': [['?? [], changes)', '?? [], changes.slice(-1))']],
  'implementations/query/shop/use-shop-products.ts': LOAD_MORE,
  'implementations/reducer/cart/cart-provider.tsx': LAST_CHANGE_ONLY,
  'implementations/redux/cart/cart-slice.ts': [
    ['selectWaiting]', '(state) => selectWaiting(state).slice(-1)]'],
  ],
  'implementations/redux/users/users-slice.ts': [
    ['state.pending.filter(({ requestId }) => requestId !== meta.requestId)', '[]'],
  ],
  'implementations/rtk-query/cart/cart.tsx': LAST_CHANGE_ONLY,
  'implementations/rtk-query/requests/freshness.ts': [
    ['if (isStale && !isFetching) refetch();', ''],
  ],
  'implementations/rtk-query/shop/use-shop-products.ts': LOAD_MORE,

  'client/api-client.ts': [['response.status !== (endpoint.status ?? 200) || ', '']],
  'sync/shop/newest-cart.ts': [['cart.version > incoming.version', 'false']],
  'sync/sync.ts': [
    ['await askBeforeUnload(', 'await ('],
    ['=> follower.changed(topic)', '=> reads.size > 0 || follower.changed(topic)'],
    ['records.forget();', ''],
    ['follower.reconnected();', ''],
  ],
  'state/shop/use-coupon-draft.ts': [
    ['lastFailure === outdated ?', 'draft?.isSubmitted === false ?'],
  ],
  'state/hooks/use-late-failure.ts': [
    ['if (unshown.current) report(unshown.current);', ''],
    ['failure && hasGone.current', 'false'],
  ],
  'state/hooks/use-list-url.ts': [
    ['fromSearch(schema, search), [schema, search]', 'fromSearch(schema, search), []'],
  ],
  'state/hooks/use-page-clamp.ts': [['total !== undefined && page > 1', 'false']],
  'state/catalogue/use-product-query.ts': [['tree ? path.find(', 'tree ? path.slice(0, 1).find(']],
  'state/hooks/use-pages-in-url.ts': [['loadMore();', 'return;']],
  'state/pagination/list-reducer.ts': [
    ['return show(', 'return !entry ? list : show('],
    ['hasRows: !!entry }', 'hasRows: false, cache: [] }'],
    ['slice(0, CACHE_SIZE)', 'slice(0, 1)'],
  ],
  'state/pagination/records-reducer.ts': [
    ['restart(withItems(state.list, [action.item]))', 'state'],
  ],
  'state/list-query.ts': [['...part, page: 1', '...part']],
  'state/list-url.ts': [['.filter((each) => parse([each]))', '']],

  'state/profile/draft.ts': [['draft.bio.trim() || null', 'draft.bio.trim()']],
  'state/profile/machine.ts': [
    ["if (isGone) return { status: 'deleted', form };", ''],
    [' || form.draft !== form.base.values', ''],
    ['contestedFields(form, theirs).length > 0', 'false'],
  ],
  'state/unique-names.ts': [['others.length < names.length', 'false']],
  'ui/cart/cart-line-view.tsx': [
    ['quantity > stock ? describeStock(product) : undefined', 'undefined'],
  ],
  'ui/cart/cart-totals.tsx': [['missing > 0', 'false']],
  'ui/controls/search-box.tsx': [
    ['value !== clean(text)) setTyped', 'true) setTyped'],
    ['useOnNavigation(() => setTyped(undefined));', ''],
  ],
  'ui/profile/profile-form.tsx': [
    ["moveFocus(fields.current?.querySelector<HTMLElement>('[aria-invalid=true]'));", ''],
  ],
  'ui/shell/leave-prompt.tsx': [['guard.screenRisk() !== undefined', 'false']],
  'ui/shop/feedback-form.tsx': [["outcome.failure ? text : ''", "''"]],
};

export const allRemovals = (): Removal[] =>
  Object.entries(REMOVALS).flatMap(([path, pieces]) =>
    pieces.map((piece) => toRemoval(path, ...piece)),
  );
