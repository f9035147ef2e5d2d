import { useCallback, useLayoutEffect, useReducer, useRef, type ReactNode } from 'react';
import { toFailure } from '@/client/failure';
import { noticeId, noticeOf, noticesReducer, type Notice, type NoticeAction } from '../notices';
import { createReducerContexts } from './reducer-contexts';
import { createRequiredContext } from './required-context';

const [Provide, useNotices, useNoticeDispatch] = createReducerContexts<Notice[], NoticeAction>(
  'Notices',
);

/**
 * Call it when the person makes a change again. The new try either works or raises a notice of its
 * own. Clearing on success instead would let a change that was already queued wipe a refusal.
 */
type ClearFailure = (change: Notice['change'], id: number) => void;

const [ClearFailureContext, useClearFailure] = createRequiredContext<ClearFailure>('Notices');

export { useClearFailure, useNoticeDispatch, useNotices };

export type ReportFailure = (
  change: Notice['change'],
  record: { id?: number; name: string },
  error: unknown,
) => void;

/** For a write that has no form to show its error, or may outlive that form. */
export function useReportFailure(): ReportFailure {
  const dispatch = useNoticeDispatch();
  return useCallback(
    (change, record, error) =>
      dispatch({ type: 'raised', notice: noticeOf(change, record, toFailure(error)) }),
    [dispatch],
  );
}

/** One list for the whole dashboard, so that a failure is told once, whoever meets it. */
export function NoticesProvider({ children }: { children: ReactNode }): ReactNode {
  const [notices, dispatch] = useReducer(noticesReducer, []);

  // A press cannot be the answer to a notice that has not been shown yet.
  const shown = useRef(notices);
  useLayoutEffect(() => void (shown.current = notices), [notices]);
  const clearFailure = useCallback<ClearFailure>((change, id) => {
    const notice = shown.current.find((each) => each.id === noticeId(change, id));
    if (notice) dispatch({ type: 'superseded', notice });
  }, []);

  return (
    <Provide state={notices} dispatch={dispatch}>
      <ClearFailureContext value={clearFailure}>{children}</ClearFailureContext>
    </Provide>
  );
}
