import { setupWorker } from 'msw/browser';
import { createHandlers } from './handlers';

export async function startMocks(): Promise<void> {
  await setupWorker(...createHandlers()).start({
    onUnhandledRequest: 'bypass',
    quiet: true,
    serviceWorker: { url: `${import.meta.env.BASE_URL}mockServiceWorker.js` },
  });
}
