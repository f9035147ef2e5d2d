// A browser does not show Playwright the bytes of a file that it uploads. So the page remembers each
// such body, and is asked for it when the request has to be sent in the browser's place.
import type { Request } from 'playwright-core';

export interface Upload {
  contentType: string | null;
  base64: string;
}

type Read = () => Promise<Upload | undefined>;
type Remembering = typeof globalThis & { __racesUploads?: Map<string, Read[]> };

/** Runs in the page, so it can use nothing outside itself. The requests go out unchanged. */
export function rememberUploads(): void {
  const page: Remembering = globalThis;
  if (page.__racesUploads) return;
  const uploads = (page.__racesUploads = new Map<string, Read[]>());

  function toRead(body: unknown): Read {
    if (!(body instanceof FormData || body instanceof Blob || body instanceof Request)) {
      return () => Promise.resolve(undefined);
    }
    // Copied now, since the page may change a form, and `fetch` uses a request up.
    const copy = body instanceof Request ? body.clone() : new Response(body);
    return async () => {
      const bytes = new Uint8Array(await copy.arrayBuffer());
      const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
      return { contentType: copy.headers.get('content-type'), base64 };
    };
  }

  /** Every write takes a place, so that the nth request to an address finds its own body. */
  function remember(method: string, url: string | URL, body: unknown): void {
    if (/^(GET|HEAD)$/i.test(method) || !URL.canParse(url, document.baseURI)) return;
    const key = `${method.toUpperCase()} ${new URL(url, document.baseURI).href.split('#')[0]}`;
    uploads.set(key, [...(uploads.get(key) ?? []), toRead(body)]);
  }

  const { fetch } = page;
  page.fetch = (input, init) => {
    const request = input instanceof Request ? input : undefined;
    const body = init?.body ?? (request?.body && !request.bodyUsed ? request : undefined);
    if (!(init?.signal ?? request?.signal)?.aborted) {
      const url = input instanceof Request ? input.url : input;
      remember(init?.method ?? request?.method ?? 'GET', url, body);
    }
    return fetch(input, init);
  };

  const opened = new WeakMap<XMLHttpRequest, [string, string | URL]>();
  const xhr = XMLHttpRequest.prototype;
  const { open, send } = xhr;
  xhr.open = function (this: XMLHttpRequest, ...args: [string, string | URL]) {
    opened.set(this, [args[0], args[1]]);
    Reflect.apply(open, this, args);
  };
  xhr.send = function (this: XMLHttpRequest, body) {
    const address = opened.get(this);
    if (address) remember(...address, body);
    send.call(this, body);
  };
}

/** Call it once for each request, in order, and `dispose` at its end. Only `read` copies the bytes. */
export function takeUpload(request: Request): { read: Read; dispose: () => void } {
  const isFromPage = !['GET', 'HEAD'].includes(request.method()) && !request.serviceWorker();
  const take = (key: string) => (globalThis as Remembering).__racesUploads?.get(key)?.shift();
  // Any of this fails once the page has gone, and then it has no upload to give.
  const taken = isFromPage
    ? request
        .frame()
        .evaluateHandle(take, `${request.method()} ${request.url()}`)
        .catch(() => undefined)
    : Promise.resolve(undefined);
  return {
    read: async () => (await taken)?.evaluate((read) => read?.()).catch(() => undefined),
    dispose: () => void taken.then((handle) => handle?.dispose()).catch(() => {}),
  };
}
