import { expect, onTestFinished } from 'vitest';
import { problemSchema } from '../http/problems';

/** Plain HTTP, with none of the endpoint table's help, so that a mistake in the table shows. */
export function connect(baseUrl: string) {
  async function send(method: string, path: string, body?: unknown, headers = {}) {
    const response = await fetch(baseUrl + path, {
      method,
      headers: { ...(body !== undefined && { 'Content-Type': 'application/json' }), ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
  }

  async function read(path: string) {
    const response = await send('GET', path);
    expect(response.status).toBe(200);
    return response.body;
  }

  return { baseUrl, send, read };
}

/** Opens the change feed with the global `WebSocket`. */
export async function listen(baseUrl: string, query = '') {
  const socket = new WebSocket(`${baseUrl.replace('http', 'ws')}/changes?${query}`);
  const messages = [];
  socket.addEventListener('message', ({ data }) => messages.push(JSON.parse(data)));
  const closed = new Promise((resolve) => socket.addEventListener('close', resolve));
  await new Promise((resolve, reject) => {
    socket.addEventListener('open', resolve);
    socket.addEventListener('error', reject);
  });
  onTestFinished(() => socket.close());
  return { messages, closed };
}

/** A word that nothing else in the database contains. Tests share one, and keep apart by these. */
export const uniqueWord = () => `x${crypto.randomUUID().replaceAll('-', '').slice(0, 12)}`;

export const newUser = (fields = {}) => ({
  name: 'Test User',
  email: `${uniqueWord()}@example.com`,
  role: 'viewer',
  status: 'active',
  gender: 'undisclosed',
  age: 30,
  height: 170,
  heightUnit: 'cm',
  ...fields,
});

export const ifMatch = (version: number) => ({ 'If-Match': `"${version}"` });

export function expectProblem(response, status: number, code: string, fields?: string[]) {
  expect(response.body).toMatchObject({ status, code });
  expect(response.status).toBe(status);
  expect(response.headers.get('Content-Type')).toMatch(/^application\/problem\+json/);
  expect(problemSchema.safeParse(response.body).success).toBe(true);
  if (fields) expect(response.body.errors.map(({ field }) => field)).toEqual(fields);
}
