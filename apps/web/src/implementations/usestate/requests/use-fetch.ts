import type { Topic } from '@state-lab/shared';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Connection } from '@/client/connection';
import { toFailure, type Failure } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { LOADING, type RequestState } from '@/state/request';

interface Fetched<Data> {
  request: RequestState<Data>;
  data: Data | undefined;
  setData: (data: Data | undefined) => void;
  reload: () => void;
}

/** Fetches when the input changes, and when the change feed mentions one of the topics. */
export function useFetch<Data>(
  topics: Topic[],
  input: unknown,
  fetch: (connection: Connection) => Promise<Data>,
): Fetched<Data> {
  const { connection } = useEnvironment();
  const [data, setData] = useState<Data>();
  const [isLoading, setLoading] = useState(true);
  const [failure, setFailure] = useState<Failure>();

  function reload(): void {
    setLoading(true);
    setFailure(undefined);
    // Whichever answer comes last is shown. Scenario: stale-search, stale-failure, fast-paging
    fetch(connection)
      .then(setData)
      .catch((error: unknown) => setFailure(toFailure(error)))
      .finally(() => setLoading(false));
  }

  const load = useEffectEvent(reload);
  const handleChange = useEffectEvent((topic: Topic) => topics.includes(topic) && reload());
  const key = JSON.stringify(input);

  // oxlint-disable-next-line react/set-state-in-effect -- setting flags in an effect is what this baseline shows
  useEffect(() => load(), [key]);
  useEffect(() => connection.feed.onChange(({ topic }) => handleChange(topic)), [connection]);

  function toRequest(): RequestState<Data> {
    if (failure) return { status: 'error', failure, data };
    if (data === undefined) return LOADING;
    return { status: isLoading ? 'refreshing' : 'loaded', data };
  }
  return { request: toRequest(), data, setData, reload };
}
