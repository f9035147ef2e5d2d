import type { ReactNode } from 'react';
import { NoticesView } from '@/ui/shell/notices-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { noticeDismissed, noticesSlice } from './notices-slice';

export function Notices(): ReactNode {
  const dispatch = useAppDispatch();
  const notices = useAppSelector(noticesSlice.selectSlice);
  return <NoticesView notices={notices} onDismiss={(id) => dispatch(noticeDismissed(id))} />;
}
