import type { APIResponse, BrowserContext, Route } from 'playwright-core';
import type { Upload } from './uploads.js';

/**
 * Returns a function that sends a request in the browser's place. `route.fetch` would store the
 * answer's cookies at once, so this goes through another context, whose cookies nobody reads.
 */
export function createFetcher(
  context: BrowserContext,
): (route: Route, upload: Upload | undefined) => Promise<APIResponse> {
  let apart: Promise<BrowserContext> | undefined;
  context.once('close', () => void apart?.then((each) => each.close()).catch(() => {}));

  return async (route, upload) => {
    const request = route.request();
    // An empty cookie header keeps the other context's cookies out.
    const headers: Record<string, string> = { cookie: '', ...(await request.allHeaders()) };
    delete headers['content-length'];
    // A form's copy has a boundary of its own.
    if (upload?.contentType?.startsWith('multipart/')) headers['content-type'] = upload.contentType;
    const data = upload
      ? Buffer.from(upload.base64, 'base64')
      : (request.postDataBuffer() ?? undefined);
    // The browser follows a redirect itself, and so takes the cookies of each hop.
    const options = { method: request.method(), headers, timeout: 0, maxRedirects: 0 };
    const inOwnContext = () => route.fetch({ ...options, postData: data });

    apart ??= context.browser()?.newContext();
    if (!apart) return inOwnContext();
    return (await apart).request
      .fetch(request.url(), { ...options, data })
      .catch((error: unknown) => {
        // Nothing was sent, and the page's own context may have been told to trust that certificate.
        if (/certificate/i.test(String(error).split('\n')[0] ?? '')) return inOwnContext();
        throw error;
      });
  };
}
