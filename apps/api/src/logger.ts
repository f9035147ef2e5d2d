import { pino, type Logger } from 'pino';
import pretty from 'pino-pretty';

/** Readable lines in a terminal, JSON anywhere else. */
export function createLogger(level: string): Logger {
  return process.stdout.isTTY
    ? pino({ level }, pretty({ singleLine: true, ignore: 'pid,hostname' }))
    : pino({ level });
}
