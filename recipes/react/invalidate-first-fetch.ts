// The bug: one Effect fetches, and another fetches again when a change is announced. The first
// Effect is never cleaned up, so its older answer can land last, and stays.
// Here one Effect does both, and an announcement abandons the read under way.
//
//   const { data, error } = useLiveRead(api.getTodos, feed.subscribe);
import { useEffect, useState } from 'react';

/**
 * Both functions must be stable: define them outside the component, or with `useCallback`.
 * If changes can come faster than answers, batch them first, or no read will ever land.
 */
export function useLiveRead<Data>(
  read: (signal: AbortSignal) => Promise<Data>,
  subscribe: (onChange: () => void) => () => void,
): { data?: Data; error?: unknown } {
  const [state, setState] = useState<{ data?: Data; error?: unknown }>({});

  useEffect(() => {
    let controller: AbortController | undefined;
    function restart() {
      controller?.abort();
      controller = new AbortController();
      const { signal } = controller;
      read(signal).then(
        (data) => signal.aborted || setState({ data }),
        (error: unknown) => signal.aborted || setState(({ data }) => ({ data, error })),
      );
    }
    // Listen first, so that no change falls between the read and the subscription.
    const unsubscribe = subscribe(restart);
    restart();
    return () => {
      unsubscribe();
      controller?.abort();
    };
  }, [read, subscribe]);

  return state;
}
