import type { APIResponse, BrowserContext, Frame, Page, Request, Route } from 'playwright-core';
import { createFetcher } from './fetch-apart.js';
import { createNetwork, NetworkError, type Network, type NetworkOptions } from './network.js';
import { rememberUploads, takeUpload } from './uploads.js';
import { runInEveryPage, watchPages } from './watch-pages.js';

export * from './index.js';

/** How Chromium, Firefox and WebKit say that the page gave a request up. */
const GIVEN_UP = /abort|cancel/i;

/** The core looks at no more of an answer than its status. */
const standInFor = (answer: { status: () => number }): Response =>
  new Response(null, { status: answer.status() });

/** Aborts when the page gives the request up, leaves or closes. `stop` ends the watch. */
function watchForAbort(request: Request): { signal: AbortSignal; stop: () => void } {
  const controller = new AbortController();
  const page = request.serviceWorker() ? undefined : request.frame().page();
  const abort = () => controller.abort();
  const isGivenUp = (each: Request) => GIVEN_UP.test(each.failure()?.errorText ?? '');
  const navigations: Request[] = [];
  const onRequest = (next: Request) => next.isNavigationRequest() && navigations.push(next);
  const onFailed = (failed: Request) => failed === request && isGivenUp(failed) && abort();
  // A download starts as a navigation too, but is given up, and the page stays.
  const onShown = (frame: Frame) =>
    frame === request.frame() &&
    navigations.some((each) => each.frame() === frame && !isGivenUp(each)) &&
    abort();
  const listen = (how: 'on' | 'off') => {
    page?.[how]('request', onRequest)[how]('requestfailed', onFailed);
    page?.[how]('framenavigated', onShown)[how]('close', abort);
  };
  listen('on');
  return { signal: controller.signal, stop: () => listen('off') };
}

/** Controls the `fetch` and XHR requests of a page, or of every page of a context. */
export async function controlNetwork(
  target: Page | BrowserContext,
  options?: NetworkOptions,
): Promise<Network> {
  const { send, ...network } = createNetwork({ quietTime: 100, ...options });
  let watched: ReturnType<typeof watchPages> | undefined;
  network.internals.watchPage = () => (watched ??= watchPages(target));
  const fetchApart = createFetcher('pages' in target ? target : target.context());

  async function control(route: Route, request: Request): Promise<void> {
    const { signal, stop } = watchForAbort(request);
    const upload = takeUpload(request);
    let isLeftToBrowser = false;
    let fetched: APIResponse | undefined;

    async function deliver(isWatched: boolean): Promise<Response> {
      if (isWatched) return standInFor((fetched = await fetchApart(route, await upload.read())));
      // Untouched, it meets the test's other routes, and its answer may stream.
      isLeftToBrowser = true;
      await route.fallback();
      const response = await request.response();
      if (!response) throw new NetworkError(request.failure()?.errorText);
      return standInFor(response);
    }

    try {
      const response = await send({
        method: request.method(),
        url: request.url(),
        headers: new Headers(request.headers()),
        body: request.postData() ?? undefined,
        signal,
        deliver,
      });
      if (isLeftToBrowser) return;
      if (fetched) return await route.fulfill({ response: fetched });
      const [headers, body] = [Object.fromEntries(response.headers), await response.arrayBuffer()];
      await route.fulfill({ status: response.status, headers, body: Buffer.from(body) });
    } catch {
      // A rule failed it, the server is away, or the page has gone and takes no answer at all.
      if (!isLeftToBrowser) await route.abort().catch(() => {});
    } finally {
      stop();
      upload.dispose();
    }
  }

  await runInEveryPage(target, `(${String(rememberUploads)})()`);
  await target.route('**/*', (route, request) => {
    // Not awaited: a request that falls back goes on only once this has returned.
    if (['fetch', 'xhr'].includes(request.resourceType())) void control(route, request);
    else void route.fallback();
  });
  return network;
}
