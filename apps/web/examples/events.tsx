import { useList } from '@/state/pagination/use-list';

interface Feed {
  data: { id: string; text: string }[];
  next: string | null;
}

export function Events() {
  const events = useList({
    mode: 'cursor',
    query: {},
    async fetchPage(_query, { cursor = '', signal }) {
      const response = await fetch(`/events?after=${encodeURIComponent(cursor)}`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      const { data, next } = (await response.json()) as Feed;
      return { items: data, nextCursor: next };
    },
    idOf: (event) => event.id,
  });

  return (
    <>
      <ul>
        {events.items.map((event) => (
          <li key={event.id}>{event.text}</li>
        ))}
      </ul>
      {events.error && <p role="alert">{events.error.message}</p>}
      {(events.hasNextPage || events.status === 'failed') && (
        <button onClick={() => events.dispatch({ type: 'nextPageRequested' })}>
          {events.error ? 'Try again' : 'Load more'}
        </button>
      )}
    </>
  );
}
