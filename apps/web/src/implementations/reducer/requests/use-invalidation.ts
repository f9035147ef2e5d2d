import { useEffect, type Dispatch } from 'react';
import { onReconnect } from '@/client/connection';
import { useEnvironment } from '@/implementations/environment';

export function useInvalidation(dispatch: Dispatch<{ type: 'invalidated' }>): void {
  const { connection } = useEnvironment();
  useEffect(
    () => onReconnect(connection, () => dispatch({ type: 'invalidated' })),
    [connection, dispatch],
  );
}
