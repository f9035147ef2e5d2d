import { toFailure } from '@/client/failure';
import { randomId } from '@/client/random-id';
import { useNoticeDispatch } from '@/state/hooks/use-notices';
import type { Notice } from '@/state/notices';

export function useReportFailure(): (
  change: Notice['change'],
  name: string,
  error: unknown,
) => void {
  const notify = useNoticeDispatch();
  return (change, name, error) =>
    notify({ type: 'raised', notice: { id: randomId(), change, name, failure: toFailure(error) } });
}
