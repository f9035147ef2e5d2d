import { useReducer, type ReactNode } from 'react';
import { noticesReducer, type Notice, type NoticeAction } from '../notices';
import { createReducerContexts } from './reducer-contexts';

const [Provide, useNotices, useNoticeDispatch] = createReducerContexts<Notice[], NoticeAction>(
  'Notices',
);

export { useNoticeDispatch, useNotices };

export function useNotify(): (notice: Notice) => void {
  const dispatch = useNoticeDispatch();
  return (notice) => dispatch({ type: 'raised', notice });
}

/** Holds the forms' notices, and those of an implementation that has no store to put them in. */
export function NoticesProvider({ children }: { children: ReactNode }): ReactNode {
  const [notices, dispatch] = useReducer(noticesReducer, []);
  return (
    <Provide state={notices} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
