import type { ReactNode } from 'react';
import { useNoticeDispatch, useNotices } from '@/state/hooks/use-notices';
import { NoticesView } from '@/ui/shell/notices-view';

/** The `Notices` of any implementation that keeps them in a `NoticesProvider`. */
export function ContextNotices(): ReactNode {
  const dispatch = useNoticeDispatch();
  return (
    <NoticesView notices={useNotices()} onDismiss={(id) => dispatch({ type: 'dismissed', id })} />
  );
}
