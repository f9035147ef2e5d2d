// What the tour says, and which statements it cuts from the running source.

/** A file, then the opening words of each statement to show. */
export type Cut = [path: string, ...openings: string[]];

export interface TourStep {
  id: string;
  title: string;
  textbook: string;
  hardened: string;
  /** The screen that shows it. */
  screen: string;
  /** Code that every approach uses, from the repository's root or from `src/`. */
  shared?: Cut[];
  /** By implementation id, with paths inside its folder. A hardened version without any has its twin's. */
  cuts: Record<string, Cut[]>;
}

export const STEPS: TourStep[] = [
  {
    id: 'load',
    title: 'Load a page',
    textbook:
      'Redux and React have no paged list of their own, so both use our pagination reducers: as a slice that holds ids beside the feature’s records, or as one hook. The query libraries own the request and its state. In all four you only say what to fetch.',
    hardened:
      'A page seen before now stays fresh until the change feed says otherwise. useReducer moves its list into a provider, so that it outlives the screen.',
    screen: 'users',
    cuts: {
      'redux-textbook': [
        ['users/users-slice.ts', 'const userList', '.addCase(userList.fetch.fulfilled'],
        ['users/users-screen.tsx', 'const users'],
      ],
      usestate: [['users/users-screen.tsx', 'const { dispatch, ...users }']],
      'query-textbook': [
        ['users/users-queries.ts', 'const usersQuery'],
        ['users/users-screen.tsx', 'const page'],
      ],
      'rtk-query-textbook': [
        ['users/users-api.ts', 'listUsers:'],
        ['users/users-screen.tsx', 'const page'],
      ],
      reducer: [
        ['requests/lists-provider.tsx', 'const users'],
        ['users/users-screen.tsx', 'const { dispatch, ...users }'],
      ],
    },
  },
  {
    id: 'page',
    title: 'Page, sort and filter',
    textbook:
      'The query is in the URL, and one reducer works out the next from a click. Redux and useReducer hand it to their list, which steps back from a page that no longer exists. The query libraries make it part of the cache key, and need a hook to step back.',
    hardened:
      'Paging is the same. Every approach caches by the whole query, and keeps the last page on screen while the next one loads.',
    screen: 'users?page=2&sort=age',
    shared: [
      ['state/list-query.ts', 'function createListQueryReducer'],
      ['state/pagination/list-reducer.ts', 'function show', 'function turnTo'],
    ],
    cuts: {
      'redux-textbook': [
        ['users/users-screen.tsx', 'const [query', 'const users', 'onQueryChange='],
      ],
      usestate: [
        [
          'users/users-screen.tsx',
          'const [query',
          'const { dispatch, ...users }',
          'onQueryChange=',
        ],
      ],
      'query-textbook': [
        ['users/users-screen.tsx', 'const [query', 'const page', 'usePageClamp(', 'onQueryChange='],
      ],
      'rtk-query-textbook': [
        ['users/users-screen.tsx', 'const [query', 'const page', 'usePageClamp(', 'onQueryChange='],
      ],
    },
  },
  {
    id: 'more',
    title: 'Load more',
    textbook:
      'Each page starts at the cursor that the last one ended with. For the pagination reducers that is a mode, and they remember how many pages are wanted. The query libraries have an infinite query, which neither removes a row that comes twice nor remembers a press.',
    hardened:
      'The pagination reducers need nothing more. The query libraries now drop repeated rows, and hold a press until any refetch has ended.',
    screen: 'shop?page=2',
    shared: [['state/pagination/list-reducer.ts', 'function loadMore']],
    cuts: {
      'redux-textbook': [
        ['catalogue/products-slice.ts', 'const shopList'],
        ['shop/products.tsx', 'const products'],
      ],
      usestate: [
        ['catalogue/use-product-list.ts', 'const products'],
        ['shop/products.tsx', 'const { products'],
      ],
      'query-textbook': [
        ['catalogue/catalogue-queries.ts', 'const shopQuery'],
        ['shop/use-shop-products.ts', 'const products'],
      ],
      'rtk-query-textbook': [
        ['catalogue/catalogue-api.ts', 'listShop:'],
        ['shop/use-shop-products.ts', 'const products'],
      ],
      reducer: [
        ['requests/lists-provider.tsx', 'const cursor'],
        ['shop/products.tsx', 'const { products'],
      ],
      query: [
        [
          'shop/use-shop-products.ts',
          'const products',
          'const [wantsMore',
          'useEffect(',
          'function onLoadMore',
        ],
      ],
      'rtk-query': [
        [
          'shop/use-shop-products.ts',
          'const products',
          'const [wantsMore',
          'useLayoutEffect(',
          'function onLoadMore',
        ],
      ],
    },
  },
  {
    id: 'once',
    title: 'Keep each record once',
    textbook:
      'Only Redux does: each product is in one table, and pages and cart lines hold its id, so a rename shows everywhere at once. The others keep a copy in every answer that had the product. After a write they fetch those answers again.',
    hardened:
      'The guarded client compares versions, so that a late answer cannot undo a write. Redux needs nothing more. The others put the saved record into every cached page, and do not wait for the refetch.',
    screen: 'catalogue',
    cuts: {
      'redux-textbook': [
        [
          'catalogue/products-slice.ts',
          'const productsAdapter',
          '.addCase(updateProduct.fulfilled',
        ],
        ['cart/cart-slice.ts', 'const selectLines'],
      ],
      usestate: [
        [
          'catalogue/catalogue-screen.tsx',
          'const refetch',
          'const thenRefetch',
          'onUpdateProduct=',
        ],
      ],
      'query-textbook': [['catalogue/catalogue-screen.tsx', 'const updateProduct']],
      'rtk-query-textbook': [['catalogue/catalogue-api.ts', 'updateProduct:']],
    },
  },
  {
    id: 'status',
    title: 'Change a status at once',
    textbook:
      'The new status shows before the server has answered. Redux and RTK Query write it into their data, and must put that right if the request fails. React shows it through useOptimistic, and TanStack Query through the pending mutation’s variables, so they have nothing to take back.',
    hardened:
      'All four now show pending writes over the confirmed data, so a write that fails just stops being pending. The guarded client sends one user’s writes in order.',
    screen: 'users',
    cuts: {
      'redux-textbook': [
        [
          'users/users-slice.ts',
          'const changeStatus',
          '.addCase(changeStatus.pending',
          '.addCase(changeStatus.fulfilled',
          '.addCase(changeStatus.rejected',
        ],
      ],
      usestate: [['users/users-screen.tsx', 'const [pendingStatus', 'function statusAction']],
      'query-textbook': [['users/users-screen.tsx', 'const statusChange', 'pendingStatus=']],
      'rtk-query-textbook': [['users/users-api.ts', 'setStatus:']],
      redux: [
        [
          'users/users-slice.ts',
          'const changeStatus',
          '.addCase(changeStatus.pending',
          '.addMatcher(isAnyOf(changeStatus.settled',
        ],
      ],
      reducer: [
        ['users/users-screen.tsx', 'const pendingOn', 'function statusAction', 'onStatusChange='],
      ],
      query: [['users/users-screen.tsx', 'const statusChange', 'const pending']],
    },
  },
  {
    id: 'cart',
    title: 'The cart, and its derived totals',
    textbook:
      'Nobody stores a total: Redux derives it in a selector, and the others while they render. A press shows at once through a reducer, an optimistic Action or a change to the cache. Only React’s Actions send quick presses in order.',
    hardened:
      'A press is stored on the device first, and sent until the server accepts or refuses it. The cart on screen is the confirmed cart plus the changes that are pending, and the totals follow from that.',
    screen: 'shop',
    shared: [['packages/shared/src/shop/pricing.ts', 'function priceCart']],
    cuts: {
      'redux-textbook': [
        [
          'cart/cart-slice.ts',
          '.addCase(saveLine.pending',
          '.addCase(saveLine.rejected',
          'const selectTotals',
          'const selectItemCount',
        ],
      ],
      usestate: [
        ['cart/cart-provider.tsx', 'const [writes', 'const saved', 'const [cart,', 'const submit'],
      ],
      'query-textbook': [['cart/cart-queries.ts', 'const { mutate }']],
      'rtk-query-textbook': [['cart/cart-api.ts', 'saveLine:']],
      redux: [
        [
          'cart/cart-slice.ts',
          '.addCase(changesWaiting',
          'const selectLines',
          'const selectTotals',
        ],
      ],
      reducer: [['cart/cart-provider.tsx', 'const waiting', 'const lines', 'const editLine']],
      query: [['cart/cart-queries.ts', 'function useCart', 'function useEditLine']],
      'rtk-query': [
        ['cart/cart.tsx', 'const cart', 'const waiting', 'const lines'],
        ['cart/use-edit-line.ts', 'function useEditLine'],
      ],
    },
  },
  {
    id: 'types',
    title: 'One type, from the API to the screen',
    textbook:
      'A zod schema gives the type, and one table of endpoints types the Express routes, the client and the mock. So a call’s answer needs no annotation, except in RTK Query, where each endpoint names its own. Rename a field, and npm run typecheck fails on every side.',
    hardened:
      'Hardening changes nothing here. The client checks each answer against the same schema, so what reaches a cache has the type that it claims.',
    screen: 'users/42',
    shared: [
      ['packages/shared/src/users/schemas.ts', 'const userSchema', 'type User'],
      ['packages/shared/src/users/endpoints.ts', 'getUser:'],
    ],
    cuts: {
      'redux-textbook': [
        ['users/users-slice.ts', 'const fetchUser', '.addCase(fetchUser.fulfilled'],
      ],
      usestate: [['profile/profile-screen.tsx', 'const user']],
      'query-textbook': [['users/users-queries.ts', 'const profileQuery']],
      'rtk-query-textbook': [['users/users-api.ts', 'getUser:']],
    },
  },
];
