import { useEffect, useState } from 'react';

/**
 * The time, four times a second. The lab reads its instruments by this and not on every event,
 * so that watching a pane does not slow it down.
 */
export function useClock(): number {
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 250);
    return () => clearInterval(timer);
  }, []);
  return now;
}
