import { useReducer, type Dispatch, type ReactNode } from 'react';
import { noticesReducer, type Notice, type NoticeAction } from '../notices';
import { createRequiredContext } from './required-context';

const [NoticesContext, useNotices] = createRequiredContext<Notice[]>('Notices');
const [DispatchContext, useNoticeDispatch] =
  createRequiredContext<Dispatch<NoticeAction>>('Notices');

export { useNoticeDispatch, useNotices };

/** Holds the notices for an implementation that has no store to put them in. */
export function NoticesProvider({ children }: { children: ReactNode }): ReactNode {
  const [notices, dispatch] = useReducer(noticesReducer, []);
  return (
    <DispatchContext value={dispatch}>
      <NoticesContext value={notices}>{children}</NoticesContext>
    </DispatchContext>
  );
}
