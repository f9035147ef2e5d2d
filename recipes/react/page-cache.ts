// The bug: going back to a page that was on screen a moment ago means waiting for it all over again.
// Here it shows at once, while it is read again. Only the pages read most recently are kept.
//
//   const { data, error } = useCachedPage(`/users?page=${page}`, getJson);
import { useEffect, useEffectEvent, useState } from 'react';

/** The key must name everything that the answer depends on. The cache ends with its component. */
export function useCachedPage<Page>(
  key: string,
  read: (key: string, signal: AbortSignal) => Promise<Page>,
  limit = 20,
): { data?: Page; error?: unknown } {
  const [pages, setPages] = useState<[key: string, page: Page][]>([]);
  const [failure, setFailure] = useState<{ key: string; error: unknown }>();
  const start = useEffectEvent(read);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    function remember(page: Page) {
      setPages((cached) => {
        const others = cached.filter(([each]) => each !== key);
        return [[key, page], ...others.slice(0, limit - 1)];
      });
    }
    start(key, signal).then(
      (page) => signal.aborted || remember(page),
      (error: unknown) => signal.aborted || setFailure({ key, error }),
    );
    return () => {
      controller.abort();
      setFailure(undefined);
    };
  }, [key, limit]);

  return {
    data: pages.find(([each]) => each === key)?.[1],
    error: failure?.key === key ? failure.error : undefined,
  };
}
