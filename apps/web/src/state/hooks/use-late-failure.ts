import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Failure, Outcome } from '@/client/failure';
import { randomId } from '@/client/random-id';
import { useNotify } from './use-notices';

/** A form shows its own failures. If it goes before it can, this raises a notice in its place. */
export function useLateFailure(subject: string): <Data>(outcome: Outcome<Data>) => Outcome<Data> {
  const notify = useNotify();
  const hasGone = useRef(false);
  const unshown = useRef<Failure>(undefined);
  const [rendered, setRendered] = useState<Failure>();
  const report = (failure: Failure) =>
    notify({ id: randomId(), change: 'form', name: subject, failure });

  // Scenario: left-as-it-fails
  const leave = useEffectEvent(() => {
    hasGone.current = true;
    if (unshown.current) report(unshown.current);
  });

  useEffect(() => {
    hasGone.current = false;
    return () => leave();
  }, []);

  useEffect(() => {
    if (unshown.current === rendered) unshown.current = undefined;
  }, [rendered]);

  return (outcome) => {
    const { failure } = outcome;
    // Scenario: left-before-failure
    if (failure && hasGone.current) report(failure);
    unshown.current = failure;
    setRendered(failure);
    return outcome;
  };
}
