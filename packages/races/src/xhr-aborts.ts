// MSW answers an XHR without sending it, so `abort()` does nothing, and no handler hears of it.

/** The XHRs that have been opened and have not reached a handler yet, oldest first. */
const opened = new Map<XMLHttpRequest, string>();
const aborts = new WeakMap<XMLHttpRequest, AbortController>();
const watched = new WeakSet<XMLHttpRequest>();

export function watchXhrAborts(): void {
  const xhr = typeof XMLHttpRequest === 'undefined' ? undefined : XMLHttpRequest.prototype;
  if (!xhr || watched.has(xhr)) return;
  watched.add(xhr);
  const { open, abort } = xhr;
  xhr.open = function (this: XMLHttpRequest, ...args: [string, string | URL]) {
    Reflect.apply(open, this, args);
    const { href } = new URL(args[1], globalThis.location?.href);
    opened.set(this, `${args[0].toUpperCase()} ${href}`);
    aborts.set(this, new AbortController());
  };
  xhr.abort = function (this: XMLHttpRequest) {
    const isWaiting = this.readyState === this.OPENED;
    abort.call(this);
    // One that was really sent has left that state, and has had its events.
    if (!isWaiting || this.readyState !== this.OPENED) return;
    aborts.get(this)?.abort();
    for (const type of ['abort', 'loadend']) this.dispatchEvent(new ProgressEvent(type));
  };
}

/** Call it once for each request, in order. It has a signal only if it is an XHR's. */
export function abortSignalOf({ method, url }: Request): AbortSignal | undefined {
  const [xhr] = [...opened].find(([, address]) => address === `${method} ${url}`) ?? [];
  return xhr && opened.delete(xhr) ? aborts.get(xhr)?.signal : undefined;
}
