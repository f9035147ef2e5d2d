type Method = 'pushState' | 'replaceState';

/**
 * A window for the `history` package, which changes the address in a later task. Changing it is
 * about a tenth of a page turn, and the new rows need not wait for that. Reads see it at once.
 */
export function windowWithLateAddress(): Window {
  let pending: { method: Method; state: unknown; url: URL } | undefined;

  function flush(): void {
    const change = pending;
    pending = undefined;
    if (change) history[change.method](change.state, '', change.url);
  }

  const late = (method: Method) => (state: unknown, _title: string, to?: string) => {
    flush();
    pending = { method, state, url: new URL(to ?? location.href, location.href) };
    setTimeout(flush);
  };

  // The browser would note the place too late, once the new screen has scrolled. The shell keeps it.
  history.scrollRestoration = 'manual';

  // These are all the parts of a window that the package uses.
  return {
    get location() {
      return pending?.url ?? location;
    },
    history: {
      get state(): unknown {
        return pending ? pending.state : (history.state as unknown);
      },
      pushState: late('pushState'),
      replaceState: late('replaceState'),
      go(delta: number) {
        flush();
        history.go(delta);
      },
    },
    addEventListener: addEventListener.bind(window),
    removeEventListener: removeEventListener.bind(window),
  } as unknown as Window;
}
