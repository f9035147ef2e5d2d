import type { RequestHandler } from 'msw';
import { createNetwork, NetworkError, type Network, type NetworkOptions } from './network.js';

export * from './index.js';

type Run = RequestHandler['run'];
type Result = Awaited<ReturnType<Run>>;

/** A WebSocket's handler has a `run` too, but nothing to resolve. */
const isRequestHandler = (handler: object): handler is RequestHandler => 'resolver' in handler;

const withRun = <Handler extends object>(handler: Handler, run: Run): Handler =>
  new Proxy(handler, { get: (target, key) => (key === 'run' ? run : Reflect.get(target, key)) });

/** As MSW does: the first to answer wins, and one that matches without answering falls through. */
async function runInTurn(handlers: RequestHandler[], args: Parameters<Run>[0]): Promise<Result> {
  let result: Result = null;
  for (const handler of handlers) {
    result = (await handler.run(args)) ?? result;
    if (result?.response) break;
  }
  return result;
}

/** Wraps a project's handlers. Give MSW `network.handlers` in their place. */
export function controlNetwork<Handler extends object = RequestHandler>(
  handlers: readonly Handler[],
  options?: NetworkOptions,
): Network & { handlers: Handler[] } {
  // Through a service worker, a request takes longer to reach the handlers.
  const quietTime = 'serviceWorker' in (globalThis.navigator ?? {}) ? 100 : undefined;
  const { send, ...network } = createNetwork({ quietTime, ...options });
  const requestHandlers = handlers.filter((handler) => isRequestHandler(handler));
  const [first] = requestHandlers;

  const runAll =
    (standIn: RequestHandler): Run =>
    async (args) => {
      const { request, requestId } = args;
      const { method, url, headers, signal } = request;
      const unanswered = new Response();
      let result: Result = null;

      const response = await send({
        method,
        url,
        headers,
        signal,
        body: request.body ? request.clone().text() : undefined,
        deliver: async () =>
          (result = await runInTurn(requestHandlers, args))?.response ?? unanswered,
        isUnhandled: (answer) =>
          answer === unanswered || answer.headers.get('x-msw-intention') === 'passthrough',
      }).catch((error: unknown) => {
        // What a handler throws is MSW's to report.
        if (error instanceof NetworkError || signal.aborted) return Response.error();
        throw error;
      });

      if (response === unanswered) return result;
      return {
        ...(result ?? {
          handler: standIn,
          request,
          requestId,
          parsedResult: (await standIn.parse(args)) as unknown,
        }),
        response,
      };
    };

  // The first runs them all, so that a request meets the rules once. The rest stay in the list, for
  // MSW to list, reset and restore.
  const skip: Run = () => Promise.resolve(null);
  const wrap = (handler: Handler): Handler =>
    isRequestHandler(handler)
      ? withRun(handler, handler === first ? runAll(handler) : skip)
      : handler;
  return { ...network, handlers: handlers.map(wrap) };
}
