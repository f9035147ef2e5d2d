export interface Cause {
  name: string;
  /** Why no state library could solve it, where that is so. */
  beyondLibraries?: string;
}

/** Why things go wrong. Several scenarios can show one cause, so the matrix counts these first. */
export const CAUSES = {
  order: { name: 'Writes out of order' },
  'own-write': { name: 'A conflict with one’s own write' },
  leaving: {
    name: 'Leaving with a write unsent',
    beyondLibraries:
      'It lies with the browser, which ends a page’s requests with the page. The app has to ask first, or store the write and send it again under an idempotency key.',
  },
  tabs: {
    name: 'Two tabs write one record',
    beyondLibraries:
      'It lies with the server and the browser, since each tab has a store of its own. The server has to refuse the older write, or the tabs have to share one queue, as a Web Lock is.',
  },
  'lost-answer': {
    name: 'A write’s answer is lost',
    beyondLibraries:
      'It lies with the server. Only it knows whether the write happened, so a retry is safe only if it keeps idempotency keys.',
  },
  feed: {
    name: 'The feed misses changes',
    beyondLibraries:
      'It lies with the server, whose socket does not replay. The app has to refetch on reconnecting.',
  },
  rollback: { name: 'Taking back a failed change' },
  'late-read': { name: 'A read is answered late' },
  'load-more': { name: 'A list grows while it changes' },
  refusal: { name: 'A write is refused' },
  offline: { name: 'Changes wait offline' },
  'failed-read': { name: 'A read fails' },
  cache: { name: 'Keeping copies up to date' },
  none: { name: 'A good network' },
} satisfies Record<string, Cause>;

export type CauseId = keyof typeof CAUSES;
