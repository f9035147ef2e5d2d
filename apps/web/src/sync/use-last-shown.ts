import { useState } from 'react';

/** The cache key of the last request that had something to show, to stand in while the next loads. */
export function useLastShown(cacheKey: string, hasData: boolean): string {
  const [lastShown, setLastShown] = useState(cacheKey);
  if (hasData && lastShown !== cacheKey) setLastShown(cacheKey);
  return lastShown;
}
