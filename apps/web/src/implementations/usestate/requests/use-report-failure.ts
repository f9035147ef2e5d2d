import { toFailure } from '@/client/failure';
import { randomId } from '@/client/random-id';
import { useNotify } from '@/state/hooks/use-notices';
import type { Notice } from '@/state/notices';

export function useReportFailure(): (
  change: Notice['change'],
  name: string,
  error: unknown,
) => void {
  const notify = useNotify();
  return (change, name, error) =>
    notify({ id: randomId(), change, name, failure: toFailure(error) });
}
