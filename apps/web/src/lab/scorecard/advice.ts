/** Headings first. The scorecard shows it, and `npm run matrix` copies it into docs/choosing.md. */
export const ADVICE_TABLE = [
  ['Approach', 'Choose it when', 'Wins', 'Loses'],
  [
    'TanStack Query',
    'Most of your state is the server’s',
    'The least code, once paging is counted. A mutation scope keeps writes in order. It retries reads, and pauses writes while offline.',
    'Invalidating during a first fetch leaves the old answer. Its guide’s snapshot takes back other changes too. A paused write goes with the page, unless you add its persister.',
  ],
  [
    'RTK Query',
    'You have a Redux store already',
    'Invalidation waits for the requests under way, so ten announcements at once cause two refetches.',
    'The largest download. It has no queue, and retrying is an option. A refetch erases a patch. Its undo() restores by position, so it can hit the wrong row; undo({ ifUnchanged: true }) does nothing once the entry has changed, so the failed change stays until a refetch.',
  ],
  [
    'Redux Toolkit',
    'The same records show in many places',
    'Each record is held once, so a rename reaches every list and the cart without a refetch.',
    'The longest textbook version, since you write the fetching yourself. Redux’s own docs say to use RTK Query for that.',
  ],
  [
    'useReducer',
    'You cannot add a library, or have only a list or two',
    'The smallest download, and no dependency. useActionState keeps writes in order, and useOptimistic has nothing to take back.',
    'No paging, cache or retry of its own. A context re-renders all its readers, so rows must be given props.',
  ],
];
