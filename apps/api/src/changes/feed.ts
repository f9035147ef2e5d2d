import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import {
  HEARTBEAT,
  HEARTBEAT_INTERVAL,
  messageFor,
  routeNotFound,
  PROBLEM_TYPE,
  readFeedOptions,
  type Announcement,
  type FeedOptions,
  type Problem,
} from '@state-lab/shared';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Database } from '../db/database';
import { digest } from '../digest';
import { toProblem } from '../http/errors';
import { onWebSocket } from '../http/upgrades';

const FEED_URL = /^(?<base>[^?]+)\/changes(?<search>\?.*)?$/;
/** A listener with this many bytes unsent is dropped. It catches up when it reconnects. */
const MAX_BACKLOG = 64 * 1024;

const GOING_AWAY = 1001;
const GOODBYE_TIME = 500;

/** `base` is the path before `/changes`. Throws a problem to refuse the listener. */
type DatabaseOf = (request: IncomingMessage, base: string) => Database | undefined;

/** Serves the change feed. Returns a function that ends it for every listener. */
export function serveChanges(server: Server, databaseOf: DatabaseOf): () => void {
  // Listeners have nothing to say, so any sizeable message is an error.
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 1024 });

  onWebSocket(server, (request, connection, head) => {
    try {
      const parts = FEED_URL.exec(request.url ?? '')?.groups;
      const database = parts?.base && databaseOf(request, parts.base);
      if (!database) throw routeNotFound();
      const { audiences, wantsHeartbeat } = readFeedOptions(new URLSearchParams(parts.search));
      sockets.handleUpgrade(request, connection, head, (socket) =>
        follow(socket, database, { audiences: audiences.map(digest), wantsHeartbeat }),
      );
    } catch (error) {
      refuse(connection, toProblem(error));
    }
  });

  return () => {
    sockets.close();
    for (const socket of sockets.clients) socket.close(GOING_AWAY);
    setTimeout(() => sockets.clients.forEach((socket) => socket.terminate()), GOODBYE_TIME).unref();
  };
}

export function follow(
  socket: WebSocket,
  { events }: Database,
  { audiences, wantsHeartbeat }: FeedOptions,
): void {
  const drop = () => socket.terminate();

  function forward(announcement: Announcement): void {
    const message = messageFor(audiences, announcement);
    if (socket.bufferedAmount > MAX_BACKLOG) drop();
    else if (message) socket.send(message);
  }

  let hasAnswered = true;
  const heartbeat = setInterval(() => {
    if (!hasAnswered) return drop();
    socket.ping();
    if (wantsHeartbeat) socket.send(HEARTBEAT);
    hasAnswered = false;
  }, HEARTBEAT_INTERVAL);

  events.on('change', forward).on('closed', drop);
  socket.on('pong', () => (hasAnswered = true)).on('error', drop);
  socket.on('close', () => {
    clearInterval(heartbeat);
    events.off('change', forward).off('closed', drop);
  });
}

/** An upgrade has no response object, so the answer is written by hand. */
function refuse(connection: Duplex, problem: Problem): void {
  const head = [
    `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    'Connection: close',
  ];
  const close = () => connection.destroy();
  connection
    .on('error', close)
    .end(`${head.join('\r\n')}\r\n\r\n${JSON.stringify(problem)}`, close);
}
