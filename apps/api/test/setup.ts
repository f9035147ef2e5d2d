import { WebSocket } from 'ws';

// Node 20 has no WebSocket client of its own.
globalThis.WebSocket = WebSocket;
