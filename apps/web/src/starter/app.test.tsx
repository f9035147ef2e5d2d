// Integration tests: the whole app, driven as a user would, with only the network mocked.
import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { expect, onTestFinished, test, vi } from 'vitest';
import { changeElsewhere, read } from '../../test/api';
import { mockServer } from '../../test/mock-server';
import { renderApp } from '../../test/render-app';

// A handler that returns nothing passes its request on to the mocked API.
test('a list says that it is loading until its answer comes', async () => {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  mockServer.use(http.get('/api/users', () => answered));
  renderApp('/users');
  expect(await screen.findByText('Loading…')).toBeInTheDocument();

  answer();

  expect(await screen.findByText('Aaliyah Santos')).toBeInTheDocument();
  expect(screen.queryByText('Loading…')).not.toBeInTheDocument();
});

test('an empty list says so', async () => {
  const page = { items: [], total: 0, page: 1, pageSize: 10, nextCursor: null };
  mockServer.use(http.get('/api/users', () => HttpResponse.json(page)));
  renderApp('/users');

  expect(await screen.findByText('No users yet')).toBeInTheDocument();
});

test('a list that fails to load can be retried', async () => {
  let isDown = true;
  const outage = () => (isDown ? new HttpResponse(null, { status: 500 }) : undefined);
  mockServer.use(http.get('/api/users', outage));
  renderApp('/users');
  expect(await screen.findByRole('alert')).toHaveTextContent('Could not load users');

  isDown = false;
  await userEvent.click(screen.getByRole('button', { name: 'Retry' }));

  expect(await screen.findByText('Aaliyah Santos')).toBeInTheDocument();
});

test('a search is sent once the typing pauses', async () => {
  vi.useFakeTimers({ shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  const searches = new Set();
  const note = ({ request }) => void searches.add(new URL(request.url).searchParams.get('q') ?? '');
  mockServer.use(http.get('/api/users', note));
  renderApp('/users', { searchDelay: 60_000 });
  await screen.findByText('Aaliyah Santos');

  await userEvent.type(screen.getByLabelText('Search users'), 'anders');
  await act(() => vi.advanceTimersByTimeAsync(60_000));

  expect(await screen.findByText('Anders Chaudhry')).toBeInTheDocument();
  expect([...searches]).toEqual(['', 'anders']);
});

test('the next page of users loads', async () => {
  renderApp('/users');
  await screen.findByText('Aaliyah Santos');

  await userEvent.click(screen.getByLabelText('Next page'));

  expect(await screen.findByText('Anders Chaudhry')).toBeInTheDocument();
  expect(screen.queryByText('Aaliyah Santos')).not.toBeInTheDocument();
});

test('a status change sends only the status', async () => {
  const bodies = [];
  const note = async ({ request }) => void bodies.push(await request.clone().json());
  mockServer.use(http.patch('/api/users/42', note));
  renderApp('/users');

  const status = await screen.findByLabelText('Status of Aaliyah Santos');
  await userEvent.selectOptions(status, 'suspended');

  await waitFor(async () => expect(await read('/users/42')).toMatchObject({ status: 'suspended' }));
  expect(bodies).toEqual([{ status: 'suspended' }]);
});

test('a status that cannot be saved is reported, and taken back', async () => {
  mockServer.use(http.patch('/api/users/:id', () => new HttpResponse(null, { status: 500 })));
  renderApp('/users');

  const status = await screen.findByLabelText('Status of Aaliyah Santos');
  await userEvent.selectOptions(status, 'suspended');

  expect(await screen.findByRole('alert')).toHaveTextContent('status change for Aaliyah Santos');
  await waitFor(() => expect(status).toHaveValue('active'));
});

test('a profile is saved', async () => {
  renderApp('/users/42');
  const bio = await screen.findByLabelText('Bio');

  await userEvent.clear(bio);
  await userEvent.type(bio, 'Hi');
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));

  await screen.findByLabelText('Search users');
  expect(await read('/users/42')).toMatchObject({ bio: 'Hi' });
});

test('a field that the server refuses shows why', async () => {
  const { email: taken } = await read('/users/1');
  renderApp('/users/42');
  const email = await screen.findByLabelText('Email');

  await userEvent.clear(email);
  await userEvent.paste(taken);
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));

  await waitFor(() => expect(email).toHaveAccessibleDescription(/already has this email/));
});

test('a save that conflicts with another person’s offers both values', async () => {
  renderApp('/users/42');
  await userEvent.clear(await screen.findByLabelText('Bio'));
  await userEvent.paste('Mine');

  await act(() => changeElsewhere('/users/42', { bio: 'Theirs' }));
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));

  expect(await screen.findByLabelText('Take theirs: Theirs')).toBeInTheDocument();
  expect(screen.getByLabelText('Keep mine: Mine')).toBeChecked();
});

test('another person’s change shows without a reload', async () => {
  renderApp('/users');
  await screen.findByText('Aaliyah Santos');

  await act(() => changeElsewhere('/users/42', { name: 'Aaliyah Renamed' }));

  expect(await screen.findByText('Aaliyah Renamed')).toBeInTheDocument();
});
