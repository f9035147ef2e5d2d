import type { RequestHandler } from 'msw';
import type { Outgoing } from './exchange.js';
import { createNetwork, NetworkError, type Network, type NetworkOptions } from './network.js';
import { abortSignalOf, watchXhrAborts } from './xhr-aborts.js';

export * from './index.js';

type Run = RequestHandler['run'];
type Result = Awaited<ReturnType<Run>>;
type Send = (request: Outgoing) => Promise<Response>;

/** What `setupServer` and `setupWorker` return. */
export interface MockServer {
  use(...handlers: object[]): void;
  resetHandlers(...handlers: object[]): void;
  listHandlers(): readonly object[];
}

/** A WebSocket's handler has a `run` too, but nothing to resolve. */
const isRequestHandler = (handler: object): handler is RequestHandler => 'resolver' in handler;

/** As MSW does: the first to answer wins, and one that matches without answering falls through. */
async function runInTurn(handlers: RequestHandler[], args: Parameters<Run>[0]): Promise<Result> {
  let result: Result = null;
  for (const handler of handlers) {
    result = (await handler.run(args)) ?? result;
    if (result?.response) break;
  }
  return result;
}

async function runThrough(
  send: Send,
  handlers: RequestHandler[],
  standIn: RequestHandler,
  args: Parameters<Run>[0],
): Promise<Result> {
  const { request, requestId } = args;
  const { method, url, headers } = request;
  const xhrSignal = abortSignalOf(request);
  const signal = xhrSignal ?? request.signal;
  const unanswered = new Response();
  let result: Result = null;

  const response = await send({
    method,
    url,
    headers,
    signal,
    body: request.body ? request.clone().text() : undefined,
    deliver: async () => (result = await runInTurn(handlers, args))?.response ?? unanswered,
    isUnhandled: (answer) =>
      answer === unanswered || answer.headers.get('x-msw-intention') === 'passthrough',
  }).catch((error: unknown) => {
    // What a handler throws is MSW's to report.
    if (error instanceof NetworkError || signal.aborted) return Response.error();
    throw error;
  });

  // MSW would still hand an aborted XHR its answer, or an error. A browser gives it neither.
  if (xhrSignal?.aborted) return new Promise(() => {});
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
}

/**
 * The first wrapped handler that a request meets runs all of `current`, so that the request meets
 * the rules once. The rest stay in the list, for MSW to list, reset and restore.
 */
function createWrapper(send: Send, current: () => readonly object[]) {
  const originals = new WeakMap<object, object>();
  const met = new WeakMap<Request, string>();

  return <Handler extends object>(handler: Handler): Handler => {
    if (!isRequestHandler(handler) || originals.has(handler)) return handler;
    const run: Run = async (args) => {
      if (met.get(args.request) === args.requestId) return null;
      met.set(args.request, args.requestId);
      const handlers = current().map((each) => originals.get(each) ?? each);
      return runThrough(send, handlers.filter(isRequestHandler), handler, args);
    };
    const wrapped = new Proxy(handler, {
      get: (target, key) => (key === 'run' ? run : Reflect.get(target, key)),
    });
    originals.set(wrapped, handler);
    return wrapped;
  };
}

/** Each server's latest network. */
const senders = new WeakMap<MockServer, Send>();

/** Wraps the handlers that a server has, and all that it is given later. */
function takeOver(server: MockServer, send: Send): void {
  const isTaken = senders.has(server);
  senders.set(server, send);
  if (isTaken) return;

  const sendByLatest: Send = (request) => (senders.get(server) ?? send)(request);
  const wrap = createWrapper(sendByLatest, () => server.listHandlers());
  const [use, reset] = [server.use.bind(server), server.resetHandlers.bind(server)];
  server.use = (...handlers) => use(...handlers.map(wrap));
  server.resetHandlers = (...handlers) => reset(...handlers.map(wrap));

  // A reset must still drop the handlers that were added, and keep those that it started with.
  const all = server.listHandlers();
  reset();
  const initial = server.listHandlers();
  server.resetHandlers(...initial);
  server.use(...all.filter((handler) => !initial.includes(handler)));
}

/** Controls a server's or a worker's requests, whichever handlers it has now or is given later. */
export function controlNetwork(server: MockServer, options?: NetworkOptions): Network;
/** Wraps some handlers. Give MSW `network.handlers` in their place. */
export function controlNetwork<Handler extends object = RequestHandler>(
  handlers: readonly Handler[],
  options?: NetworkOptions,
): Network & { handlers: Handler[] };
export function controlNetwork(
  target: MockServer | readonly object[],
  options?: NetworkOptions,
): Network & { handlers?: object[] } {
  // Through a service worker, a request takes longer to reach the handlers, and its abort never does.
  const isInBrowser = 'serviceWorker' in (globalThis.navigator ?? {});
  const quietTime = isInBrowser ? 100 : undefined;
  const { send, ...network } = createNetwork({ quietTime, ...options });
  if (isInBrowser) network.internals.missesAborts = true;
  else watchXhrAborts();
  if (!('listHandlers' in target)) {
    return { ...network, handlers: target.map(createWrapper(send, () => target)) };
  }
  takeOver(target, send);
  return network;
}
