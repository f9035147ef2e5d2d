import { useState } from 'react';
import { useList } from '@/state/pagination/use-list';

interface Found {
  docs: { isbn: string; title: string }[];
  numFound: number;
}

export function Books() {
  const [search, setSearch] = useState('');
  const books = useList({
    query: { search, pageSize: 20 },
    async fetchPage({ search: q, page, pageSize }, { signal }) {
      const offset = (page - 1) * pageSize;
      const params = new URLSearchParams({ q, offset: `${offset}`, limit: `${pageSize}` });
      const response = await fetch(`/books?${params}`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      const { docs, numFound } = (await response.json()) as Found;
      return { items: docs, total: numFound };
    },
    idOf: (book) => book.isbn,
  });

  return (
    <>
      <input
        aria-label="Search"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {books.error && <p role="alert">{books.error.message}</p>}
      <ul aria-busy={books.status === 'refreshing'}>
        {books.items.map((book) => (
          <li key={book.isbn}>{book.title}</li>
        ))}
      </ul>
      <button onClick={() => books.dispatch({ type: 'previousPageRequested' })}>Previous</button>
      <output>{`Page ${books.page}`}</output>
      <button onClick={() => books.dispatch({ type: 'nextPageRequested' })}>Next</button>
    </>
  );
}
