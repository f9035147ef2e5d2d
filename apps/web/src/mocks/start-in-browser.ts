import { setupWorker } from 'msw/browser';
import { createHandlers, unknownRouteHandler } from './handlers';

export async function startMocks(): Promise<void> {
  await setupWorker(...createHandlers(), unknownRouteHandler).start({
    onUnhandledRequest: 'bypass',
    quiet: true,
    serviceWorker: { url: `${import.meta.env.BASE_URL}mockServiceWorker.js` },
  });
}
