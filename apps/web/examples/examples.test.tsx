// The examples of docs/pagination.md, against APIs that are not ours.
import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { http } from 'msw';
import { Provider } from 'react-redux';
import { expect, test } from 'vitest';
import { useListSlice } from '@/state/pagination/use-list-slice';
import { mockServer } from '../test/mock-server';
import { Books } from './books';
import { Comments, commentSaved, createStore, latestList } from './comments';
import { Events } from './events';

const range = (length, make) => Array.from({ length }, (_, index) => make(index + 1));
const rows = () => screen.queryAllByRole('listitem').map((row) => row.textContent);
const press = (name, area = screen) => fireEvent.click(area.getByRole('button', { name }));

/** Returns the addresses that have been asked for. */
function serve(path, answer) {
  const asked = [];
  mockServer.use(
    http.get(`*${path}`, ({ request, params }) => {
      const { pathname, search, searchParams } = new URL(request.url);
      asked.push(pathname + search);
      const body = answer({ ...params, ...Object.fromEntries(searchParams) });
      return body ? Response.json(body) : new Response(null, { status: 503 });
    }),
  );
  return asked;
}

test('an offset API: it pages, steps back from a page that has gone, and starts again on a search', async () => {
  let books = range(45, (number) => ({ isbn: `978-${number}`, title: `Book ${number}` }));
  serve('/books', ({ q, offset, limit }) => {
    const found = books.filter(({ title }) => title.includes(q));
    return { docs: found.slice(+offset, +offset + +limit), numFound: found.length };
  });
  render(<Books />);
  await screen.findByText('Book 1');

  press('Next');
  expect(rows()).toContain('Book 1');
  await screen.findByText('Book 21');

  books = books.slice(0, 30);
  press('Next');
  await waitFor(() => expect(rows()).toHaveLength(10));
  expect(screen.getByRole('status')).toHaveTextContent('Page 2');

  fireEvent.change(screen.getByLabelText('Search'), { target: { value: 'Book 3' } });
  expect(screen.getByRole('status')).toHaveTextContent('Page 1');
  await waitFor(() => expect(rows()).toEqual(['Book 3', 'Book 30']));
});

test('a cursor API with string ids and no total: it grows, and tries again only the page that failed', async () => {
  const events = range(5, (number) => ({ id: `evt_${number}`, text: `Event ${number}` }));
  let isDown = false;
  const asked = serve('/events', ({ after }) => {
    const rest = events.slice(events.findIndex(({ id }) => id === after) + 1);
    return !isDown && { data: rest.slice(0, 2), next: rest.length > 2 ? rest[1].id : null };
  });
  render(<Events />);
  await screen.findByText('Event 2');
  asked.length = 0;

  press('Load more');
  press('Load more');
  await screen.findByText('Event 4');
  isDown = true;
  press('Load more');
  await screen.findByText('Try again');
  expect(rows()).toHaveLength(4);

  isDown = false;
  press('Try again');
  await waitFor(() => expect(rows()).toEqual(events.map(({ text }) => text)));
  expect(asked.map((address) => address.split('=')[1])).toEqual(['evt_2', 'evt_4', 'evt_4']);
  expect(screen.queryByRole('button')).toBeNull();
});

function Latest() {
  return <output>{useListSlice(latestList, { query: {} }).ids.join()}</output>;
}

test('lists in one store: each turns its own page, and a record is held once', async () => {
  const comments = range(30, (id) => ({ id, postId: 2 - (id % 2), text: `Comment ${id}` }));
  const pageOf = (all, page) => all.slice((page - 1) * 10, page * 10);
  serve('/comments', ({ page }) => pageOf(comments, page));
  const asked = serve('/posts/:postId/comments', ({ postId, page }) =>
    pageOf(
      comments.filter((comment) => comment.postId === +postId),
      page,
    ),
  );
  const store = createStore();
  render(
    <Provider store={store}>
      <Latest />
      <Comments postId={1} />
      <Comments postId={2} />
    </Provider>,
  );
  const [first, second] = screen.getAllByRole('region').map((region) => within(region));
  await Promise.all([first.findByText('Comment 1'), second.findByText('Comment 2')]);

  press('Older', first);
  await first.findByText('Comment 21');
  expect(second.getByText('Comment 2')).toBeVisible();
  expect(screen.getByRole('status')).toHaveTextContent('1,2,3,4,5,6,7,8,9,10');
  expect(store.getState().comments.ids).toHaveLength(25);

  asked.length = 0;
  comments[1] = { ...comments[1], text: 'Edited' };
  comments[3] = { ...comments[3], text: 'Edited elsewhere' };
  act(() => void store.dispatch(commentSaved(comments[1])));
  expect(second.getByText('Edited')).toBeVisible();
  await waitFor(() => expect(asked).toEqual(['/posts/2/comments?page=1']));
  await second.findByText('Edited elsewhere');
});
