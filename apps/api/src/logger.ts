import { pino, type Logger } from 'pino';
import pretty from 'pino-pretty';

/** Readable lines in a terminal, JSON anywhere else. */
export function createLogger(level: string): Logger {
  if (process.stdout.isTTY) {
    return pino({ level }, pretty({ singleLine: true, ignore: 'pid,hostname' }));
  }

  // A full disk must not stop the server, so a line that cannot be written is dropped and counted.
  let dropped: { lines: number; reason: string } | undefined;
  process.stdout.on('error', ({ message }: Error) => {
    dropped = { lines: (dropped?.lines ?? 0) + 1, reason: message };
  });

  function afterLine(error?: Error | null): void {
    if (error || !dropped) return;
    const gap = dropped;
    dropped = undefined;
    logger.warn(gap, 'Some lines could not be written to this log');
  }
  // The last line before a gap may have been cut short.
  const write = (line: string) => process.stdout.write(dropped ? `\n${line}` : line, afterLine);
  const logger = pino({ level }, { write });
  return logger;
}
