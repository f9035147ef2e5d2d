import { useCallback, useMemo, useSyncExternalStore } from 'react';

export function useHasWidth(rems: number): boolean {
  const query = useMemo(() => matchMedia(`(width >= ${rems}rem)`), [rems]);
  const subscribe = useCallback(
    (onChange: () => void) => {
      query.addEventListener('change', onChange);
      return () => query.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => query.matches);
}
