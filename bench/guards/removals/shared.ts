import type { Removals } from '../removal';

export const sharedRemovals: Removals = {
  'client/api-client.ts': [['response.status !== (endpoint.status ?? 200) || ', '']],
  'sync/cart-queue.ts': [
    ['Math.abs(Date.now() - state.madeAt) > MAX_AGE', 'false'],
    ['isRefusal(failure)', 'true'],
  ],
  'sync/cart.ts': [['cached && isNewer(cached, incoming)', 'false']],
  'sync/own-writes.ts': [
    ['earlier.some(({ made }) => made === version + 1)', 'false'],
    ['await Promise.all(earlier.map(learnVersion));', ';'],
  ],
  'sync/retry.ts': [
    ['call.idempotencyKey ?? randomId()', 'undefined'],
    ['[...retryDelays]', '[]'],
  ],
  'sync/safe-storage.ts': [['unstored.set(storageKey, value);', 'return;']],
  'sync/stored-changes.ts': [['takeNew();', '']],
  'sync/versions.ts': [['one.generation !== other.generation', 'false']],
  'state/hooks/use-coupon-draft.ts': [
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
  'state/hooks/use-product-query.ts': [['lastPath[0] === query.categoryId ? lastPath : []', '[]']],
  'state/hooks/use-pages-in-url.ts': [['loadMore();', 'return;']],
  'state/pagination/list-reducer.ts': [
    ['show(markStale(list));', 'list.cache.length === 0 ? list : show(markStale(list));'],
    ['slice(0, CACHE_SIZE)', 'slice(0, 1)'],
  ],
  'state/pagination/records-reducer.ts': [['withItems(state.list, [action.item])', 'state']],
  'state/list-query.ts': [['...part, page: 1', '...part']],
  'state/list-url.ts': [['.filter((each) => parse([each]))', '']],

  'state/profile/draft.ts': [['draft.bio.trim() || null', 'draft.bio.trim()']],
  'state/profile/machine.ts': [
    ["if (isGone) return { status: 'deleted', form };", ''],
    [' || form.draft !== form.base.values', ''],
    ['contestedFields(form, theirs).length > 0', 'false'],
  ],
  'state/request.ts': [['failure: action.failure, data }', 'failure: action.failure }']],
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
