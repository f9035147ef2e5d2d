import { getResponse, RequestHandler } from 'msw';
import { setupWorker } from 'msw/browser';
import { createHandlers, unknownRouteHandler } from './handlers';

export async function startMocks(): Promise<void> {
  const handlers = [...createHandlers(), unknownRouteHandler];
  await setupWorker(...handlers).start({
    onUnhandledRequest: 'bypass',
    quiet: true,
    serviceWorker: { url: `${import.meta.env.BASE_URL}mockServiceWorker.js` },
  });

  // MSW's service worker forgets the page when a reload is called off, or when the browser stops it
  // for being idle. So requests are answered in the page, as the feed is.
  const routes = handlers.filter((handler) => handler instanceof RequestHandler);
  const realFetch = fetch;
  window.fetch = async (input, init) => {
    const request = new Request(input, init);
    request.signal.throwIfAborted();
    return (await getResponse(routes, request)) ?? realFetch(request);
  };
}
