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
  /** By implementation id, with paths inside its folder. */
  cuts: Record<string, Cut[]>;
}

export const STEPS: TourStep[] = [
  {
    id: 'load',
    title: 'Load a page',
    textbook:
      'Redux dispatches a thunk from an Effect, and its slice follows the request through three actions. useReducer does the same in one hook, and ignores an answer that comes too late. The query libraries own the request and its state, so you only say what to fetch.',
    hardened:
      'Redux and useReducer now need a cache of their own, so that a page seen before shows at once and two readers share one request. The query libraries had that already. They only change how rows are reused between answers.',
    screen: 'users',
    cuts: {
      'redux-textbook': [
        [
          'users/users-slice.ts',
          'const fetchUsers',
          '.addCase(fetchUsers.pending',
          '.addCase(fetchUsers.fulfilled',
          '.addCase(fetchUsers.rejected',
        ],
        ['users/users-screen.tsx', 'useEffect('],
      ],
      usestate: [['requests/use-fetch.ts', 'const [request, dispatch]', 'useEffect(']],
      'query-textbook': [['users/users-screen.tsx', 'const page']],
      'rtk-query-textbook': [
        ['users/users-api.ts', 'listUsers:'],
        ['users/users-screen.tsx', 'const page'],
      ],
      redux: [
        ['users/users-slice.ts', 'const fetchUsers', 'const userPages'],
        ['users/users-screen.tsx', 'const page'],
      ],
      reducer: [
        ['users/users-reducer.ts', 'const pagesReducer'],
        ['users/users-screen.tsx', 'const page'],
      ],
      query: [
        ['users/users-queries.ts', 'page:'],
        ['users/users-screen.tsx', 'const page'],
      ],
      'rtk-query': [
        ['users/users-api.ts', 'listUsers:'],
        ['users/users-screen.tsx', 'const page'],
      ],
    },
  },
  {
    id: 'page',
    title: 'Page, sort and filter',
    textbook:
      'One pure pagination reducer serves them all: behind the URL for the users, and under useReducer for the orders shown here. They differ in how a new page number becomes a request. It is an Effect’s dependency in Redux and useReducer, and part of the cache key in the query libraries.',
    hardened:
      'The reducer is the same. Now every approach caches by the whole query, and keeps the last page on screen while the next one loads. Redux and useReducer do that in a hook of their own.',
    screen: 'users?page=2&sort=age',
    shared: [
      ['state/pagination.ts', 'function createPaginationReducer'],
      ['state/list-query.ts', 'function createListQueryReducer'],
    ],
    cuts: {
      'redux-textbook': [['orders/orders.tsx', 'const [pagination', 'const page', 'useEffect(']],
      usestate: [['orders/orders.tsx', 'const [pagination', 'const orders']],
      'query-textbook': [['orders/orders.tsx', 'const [query', 'const orders']],
      'rtk-query-textbook': [['orders/orders.tsx', 'const [pagination', 'const orders']],
      redux: [
        ['orders/orders.tsx', 'const [pagination', 'const page'],
        ['requests/use-request.ts', 'function usePagedList'],
      ],
      reducer: [
        ['orders/orders.tsx', 'const [pagination', 'const page'],
        ['requests/use-fetch.ts', 'function usePagedList'],
      ],
      query: [['orders/orders.tsx', 'const [pagination', 'const page']],
      'rtk-query': [
        ['orders/orders.tsx', 'const [pagination', 'const orders', 'const page'],
        ['requests/view-states.ts', 'function usePage'],
      ],
    },
  },
  {
    id: 'once',
    title: 'Keep each record once',
    textbook:
      'Only Redux does: each product is in one table, and pages and cart lines hold its id, so a rename shows everywhere at once. The others keep a copy in every answer that had the product. After a write they fetch those answers again.',
    hardened:
      'Redux now compares versions, so that a late answer cannot undo a write. The others put the saved record into every cached page, and do not wait for the refetch.',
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
      redux: [
        ['requests/upsert-if-newer.ts', 'function upsertIfNewer'],
        ['catalogue/products-slice.ts', '.addCase(updateProduct.fulfilled'],
      ],
      reducer: [
        ['requests/page-cache.ts', 'const changeItems', "if (action.type === 'recordSaved')"],
      ],
      query: [
        ['catalogue/catalogue-mutations.ts', 'function useUpdateProduct'],
        ['requests/pages.ts', 'function replaceRow'],
      ],
      'rtk-query': [['catalogue/catalogue-api.ts', 'updateProduct:']],
    },
  },
  {
    id: 'status',
    title: 'Change a status at once',
    textbook:
      'The new status shows before the server has answered. Redux, useReducer and RTK Query write it into their data, and must put that right if the request fails. TanStack Query shows the pending mutation’s variables, so it has nothing to take back.',
    hardened:
      'All four now show pending writes over the confirmed data, so a write that fails just stops being pending. One user’s writes go out in order: through a queue of promises, an outbox or a mutation scope.',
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
      usestate: [['users/users-screen.tsx', 'function changeStatus']],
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
        ['users/users-screen.tsx', 'onStatusChange='],
        ['users/users-writes.ts', 'function saveStatus'],
        ['users/users-reducer.ts', 'const pendingStatusOf'],
      ],
      query: [['users/users-mutations.ts', 'const scopeOf', 'function useChangeStatus']],
      'rtk-query': [
        ['users/users-api.ts', 'const changeStatus'],
        ['requests/queue-write.ts', 'const queueWrite'],
      ],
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
    shared: [['packages/shared/src/rules/pricing.ts', 'function priceCart']],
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
        [
          'cart/cart-provider.tsx',
          'const [{ saved',
          'const latest',
          'const [cart,',
          'const submit',
        ],
      ],
      'query-textbook': [['cart/cart-queries.ts', 'const { mutate }']],
      'rtk-query-textbook': [['cart/cart-api.ts', 'saveLine:']],
      redux: [
        ['cart/cart-thunks.ts', 'const saveLine'],
        ['cart/cart-slice.ts', 'const selectLines', 'const selectTotals'],
      ],
      reducer: [
        ['cart/cart-reducer.ts', "case 'lineEdited'", 'const linesOf'],
        ['cart/cart-writes.ts', 'useLayoutEffect('],
      ],
      query: [
        ['cart/cart-mutations.ts', 'function useEditLine'],
        ['cart/cart-queries.ts', 'function useCart'],
      ],
      'rtk-query': [
        ['cart/cart-api.ts', 'const sendLineChange'],
        ['cart/use-cart.ts', 'function useCart'],
      ],
    },
  },
  {
    id: 'types',
    title: 'One type, from the API to the screen',
    textbook:
      'A zod schema gives the type, and one table of endpoints types the Express routes, the client and the mock. So a call’s answer needs no annotation, except in RTK Query, where each endpoint names its own. Rename a field, and the build breaks on every side.',
    hardened:
      'Hardening changes nothing here. The client checks each answer against the same schema, so what reaches a cache has the type that it claims.',
    screen: 'users/42',
    shared: [
      ['packages/shared/src/records/user.ts', 'const userSchema', 'type User'],
      ['packages/shared/src/http/endpoints.ts', 'getUser:'],
    ],
    cuts: {
      'redux-textbook': [
        ['users/users-slice.ts', 'const fetchUser', '.addCase(fetchUser.fulfilled'],
      ],
      usestate: [['profile/profile-screen.tsx', 'const user']],
      'query-textbook': [['profile/profile-screen.tsx', 'const user']],
      'rtk-query-textbook': [['users/users-api.ts', 'getUser:']],
      redux: [['users/users-slice.ts', 'const fetchUser', 'const userProfiles']],
      reducer: [['profile/profile-screen.tsx', 'const user']],
      query: [['users/users-queries.ts', 'profile:']],
      'rtk-query': [['users/users-api.ts', 'getUser:']],
    },
  },
];
