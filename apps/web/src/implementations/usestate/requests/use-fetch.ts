import type { Topic } from '@state-lab/shared';
import { useCallback, useEffect, useEffectEvent, useReducer, useState } from 'react';
import type { Connection } from '@/client/connection';
import { toFailure } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import {
  cacheKeyOf,
  dataOf,
  LOADING,
  mapData,
  requestReducer,
  type RequestAction,
  type RequestState,
} from '@/state/request';

type Action<Data> = RequestAction<Data> | { type: 'edited'; edit: (data: Data) => Data };

const reducer = <Data>(request: RequestState<Data>, action: Action<Data>): RequestState<Data> =>
  action.type === 'edited' ? mapData(request, action.edit) : requestReducer(request, action);

interface Fetched<Data> {
  request: RequestState<Data>;
  data: Data | undefined;
  dispatch: (action: Action<Data>) => void;
  refetch: () => void;
}

/** Fetches when the input changes, and when the change feed mentions one of the topics. */
export function useFetch<Data>(
  topics: Topic[],
  input: unknown,
  fetch: (connection: Connection) => Promise<Data>,
): Fetched<Data> {
  const { connection } = useEnvironment();
  const [request, dispatch] = useReducer(reducer<Data>, LOADING);
  const [refetches, setRefetches] = useState(0);
  const refetch = useCallback(() => setRefetches((count) => count + 1), []);
  const wanted = cacheKeyOf([input, refetches]);

  // While rendering and not in the Effect, so that the old data never passes for the new.
  const [started, setStarted] = useState(wanted);
  if (started !== wanted) {
    setStarted(wanted);
    dispatch({ type: 'started' });
  }

  const start = useEffectEvent(() => fetch(connection));
  useEffect(() => {
    let ignore = false;
    start().then(
      (data) => ignore || dispatch({ type: 'succeeded', data }),
      (error: unknown) => ignore || dispatch({ type: 'failed', failure: toFailure(error) }),
    );
    return () => void (ignore = true);
  }, [wanted]);

  const handleChange = useEffectEvent((topic: Topic) => topics.includes(topic) && refetch());
  useEffect(() => connection.feed.onChange(({ topic }) => handleChange(topic)), [connection]);

  return { request, data: dataOf(request), dispatch, refetch };
}
