import type { ReactNode } from 'react';
import { useNoticeDispatch, useNotices } from '@/state/hooks/use-notices';
import { NoticesView } from '@/ui/shell/notices-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { noticeDismissed, noticesSlice } from './notices-slice';

export function Notices(): ReactNode {
  const dispatch = useAppDispatch();
  const notices = useAppSelector(noticesSlice.selectSlice);
  // Forms keep their state out of the store, and their notices too.
  const formNotices = useNotices();
  const formDispatch = useNoticeDispatch();

  function dismiss(id: string): void {
    dispatch(noticeDismissed(id));
    formDispatch({ type: 'dismissed', id });
  }
  return <NoticesView notices={[...notices, ...formNotices]} onDismiss={dismiss} />;
}
