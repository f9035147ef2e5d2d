import { useEffect, useRef } from 'react';
import type { Outcome } from '@/client/failure';
import { randomId } from '@/client/random-id';
import { useNoticeDispatch } from './use-notices';

/** A form shows its own failures. If it has gone by then, this raises a notice in its place. */
export function useLateFailure(subject: string): <Data>(outcome: Outcome<Data>) => Outcome<Data> {
  const notify = useNoticeDispatch();
  const hasGone = useRef(false);

  useEffect(() => {
    hasGone.current = false;
    return () => void (hasGone.current = true);
  }, []);

  return (outcome) => {
    const { failure } = outcome;
    // Scenario: left-before-failure
    if (failure && hasGone.current)
      notify({
        type: 'raised',
        notice: { id: randomId(), change: 'form', name: subject, failure },
      });
    return outcome;
  };
}
