/** A signal ends the wait early. */
export function wait(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const timer = setTimeout(finish, milliseconds);
    signal?.addEventListener('abort', finish);
    function finish(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    }
  });
}

/** The last delay repeats. The jitter keeps every client of a restarted server from returning at once. */
export const backOff = (delays: readonly number[], failures: number): number =>
  (delays[failures] ?? delays.at(-1) ?? 0) * (0.5 + Math.random() / 2);

/** In milliseconds. The header is a number of seconds, or a date by the server's clock. */
export function retryAfterOf(headers: Headers): number {
  const value = headers.get('Retry-After') ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  const now = Date.parse(headers.get('Date') ?? '') || Date.now();
  return Math.max(Date.parse(value) - now || 0, 0);
}
