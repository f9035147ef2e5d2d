// The bug: refetching on each announcement turns a burst into a flood, in which a slow read is
// restarted for ever. And whatever is announced while the socket is down is never heard of.
//
//   const follower = followChanges({ refetch, refetchAll, isReading });
//   socket.on('change', follower.changed);
//   socket.on('reconnect', follower.reconnected);

interface Options<Topic> {
  refetch: (topic: Topic) => void;
  refetchAll: () => void;
  isReading: (topic: Topic) => boolean;
  /** How long announcements are batched, in milliseconds. */
  delay?: number;
}

export function followChanges<Topic extends string>(options: Options<Topic>) {
  const { refetch, refetchAll, isReading, delay = 250 } = options;
  const timers = new Map<Topic, ReturnType<typeof setInterval>>();

  function changed(topic: Topic): void {
    // Not a debounce: a steady stream of changes must not put the refetch off for ever.
    // Scenario: change-burst
    if (timers.has(topic)) return;
    const timer = setInterval(() => {
      // A read under way may predate the change, so it cannot stand in for the refetch.
      // Scenario: change-burst
      if (isReading(topic)) return;
      clearInterval(timer);
      timers.delete(topic);
      refetch(topic);
    }, delay);
    timers.set(topic, timer);
  }

  function stop(): void {
    for (const timer of timers.values()) clearInterval(timer);
    timers.clear();
  }

  function reconnected(): void {
    stop();
    refetchAll();
  }

  return { changed, reconnected, stop };
}
