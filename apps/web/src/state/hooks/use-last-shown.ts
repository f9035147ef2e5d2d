import { useState } from 'react';

/** The key of the last request that had something to show, to stand in while the next loads. */
export function useLastShown(key: string, hasData: boolean): string {
  const [lastShown, setLastShown] = useState(key);
  if (hasData && lastShown !== key) setLastShown(key);
  return lastShown;
}
