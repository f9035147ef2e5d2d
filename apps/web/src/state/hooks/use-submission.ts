import { useReducer, useRef } from 'react';
import type { Outcome } from '@/client/failure';
import { randomId } from '@recipes/any/random-id';
import { submissionReducer, TYPING, type Submission } from '../submission';
import { useLateFailure } from './use-late-failure';
import { useGuardedWrite } from './use-leave-guard';

interface SubmissionControls {
  submission: Submission;
  /** Call it when the form's values change. */
  edited: () => void;
  /** `send` gets an idempotency key, which stays the same until the form is edited or sent. */
  submit: <Data>(
    send: (idempotencyKey: string) => Promise<Outcome<Data>>,
  ) => Promise<Outcome<Data>>;
}

/** The subject, such as "your feedback", is for a notice if it fails after the form has gone. */
export function useSubmission(subject: string): SubmissionControls {
  const reportIfGone = useLateFailure(subject);
  const guarded = useGuardedWrite();
  const [submission, dispatch] = useReducer(submissionReducer, TYPING);
  const idempotencyKey = useRef<string>(undefined);

  return {
    submission,
    edited() {
      idempotencyKey.current = undefined;
      dispatch({ type: 'edited' });
    },
    async submit(send) {
      idempotencyKey.current ??= randomId();
      dispatch({ type: 'submitted' });
      const outcome = await guarded(send(idempotencyKey.current));
      if (!outcome.failure) idempotencyKey.current = undefined;
      dispatch(
        outcome.failure ? { type: 'failed', failure: outcome.failure } : { type: 'succeeded' },
      );
      return reportIfGone(outcome);
    },
  };
}
