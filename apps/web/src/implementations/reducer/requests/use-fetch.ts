import { useCallback, useEffect, useReducer } from 'react';
import type { Connection } from '@/client/connection';
import { toFailure } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { isBusy, LOADING, requestReducer } from '@/state/request';

/** `fetchData` is the Effect's dependency, so define it outside the component or memoize it. */
export function useFetch<Data>(
  fetchData: (connection: Connection, signal: AbortSignal) => Promise<Data>,
) {
  const { connection } = useEnvironment();
  const [request, dispatch] = useReducer(requestReducer<Data>, LOADING);

  useEffect(() => {
    if (!isBusy(request)) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    fetchData(connection, signal).then(
      (data) => signal.aborted || dispatch({ type: 'succeeded', data }),
      (error: unknown) => signal.aborted || dispatch({ type: 'failed', failure: toFailure(error) }),
    );
    return () => controller.abort();
  }, [request, fetchData, connection]);

  const refetch = useCallback(() => dispatch({ type: 'started' }), []);
  return { request, dispatch, refetch };
}
