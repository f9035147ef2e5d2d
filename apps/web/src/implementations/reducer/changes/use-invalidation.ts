import type { Topic } from '@state-lab/shared';
import { useEffect, useEffectEvent, useState } from 'react';
import { useSync } from '@/sync/sync-provider';

/** Invalidates after changes on these topics, and after a reconnect. `topics` must be stable. */
export function useInvalidation(
  topics: readonly Topic[],
  isFetching: boolean,
  onInvalidate: () => void,
): void {
  const { feed, timings } = useSync();
  const invalidate = useEffectEvent(onInvalidate);
  // The first message opens a batch, and later ones fall into it. With a flag in place of the
  // symbol, one batch ending and the next opening in a single render would look like no change.
  const [batch, setBatch] = useState<symbol>();

  useEffect(
    () =>
      feed.onChange(({ topic }) => {
        const next = Symbol();
        if (topics.includes(topic)) setBatch((open) => open ?? next);
      }),
    [feed, topics],
  );

  useEffect(() => {
    // A read under way finishes first. If each change restarted it, a slow one would never land.
    // Scenario: change-burst
    if (!batch || isFetching) return undefined;
    const timer = setTimeout(() => {
      setBatch(undefined);
      invalidate();
    }, timings.changeDelay);
    return () => clearTimeout(timer);
  }, [batch, isFetching, timings]);

  // Scenario: missed-changes
  useEffect(() => feed.onReconnect(() => invalidate()), [feed]);
}
