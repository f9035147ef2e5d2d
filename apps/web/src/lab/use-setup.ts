import { useCallback, useEffect, useState } from 'react';
import { addressOf, hrefOf } from '@/dashboard/addresses';
import { readSetup, writeSetup, type ChangeSetup, type Setup } from './setup';

/** Dragging a slider changes the set-up faster than browsers let a page change its URL. */
const URL_DELAY = 100;

export function useSetup(): [Setup, ChangeSetup] {
  const [setup, setSetup] = useState(() => readSetup(addressOf(location.href).search));

  useEffect(() => {
    const timer = setTimeout(
      () => history.replaceState(null, '', hrefOf(`/compare${writeSetup(setup)}`)),
      URL_DELAY,
    );
    return () => clearTimeout(timer);
  }, [setup]);

  return [setup, useCallback((change) => setSetup((before) => ({ ...before, ...change })), [])];
}
