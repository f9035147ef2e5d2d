import { useCallback, useReducer, type ReactNode } from 'react';
import { toFailure } from '@/client/failure';
import { noticeOf, noticesReducer, type Notice, type NoticeAction } from '../notices';
import { createReducerContexts } from './reducer-contexts';

const [Provide, useNotices, useNoticeDispatch] = createReducerContexts<Notice[], NoticeAction>(
  'Notices',
);

export { useNoticeDispatch, useNotices };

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
  return (
    <Provide state={notices} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
