import { expect, onTestFinished, test, vi } from 'vitest';
import { runOnce } from '../idempotency/store';
import { createSandboxes } from './sandboxes';

test('the least recently used sandbox makes room for the 65th', async () => {
  const sandboxes = await createSandboxes();
  onTestFinished(sandboxes.close);
  const [first, second] = [await sandboxes.create(), await sandboxes.create()];
  for (let count = 2; count < 64; count += 1) await sandboxes.create();

  sandboxes.get(first);
  await sandboxes.create();

  expect(() => sandboxes.get(second)).toThrow('expired');
  expect(sandboxes.get(first)).toBeDefined();
});

test('a sandbox expires after 30 idle minutes', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const sandboxes = await createSandboxes();
  const [used, idle] = [await sandboxes.create(), await sandboxes.create()];

  vi.advanceTimersByTime(29 * 60_000);
  sandboxes.get(used);
  vi.advanceTimersByTime(60_000);

  expect(() => sandboxes.get(idle)).toThrow('expired');
  expect(sandboxes.get(used)).toBeDefined();
});

test('a sandbox keeps only its latest 200 idempotency keys', async () => {
  const sandboxes = await createSandboxes();
  onTestFinished(sandboxes.close);
  const sandbox = sandboxes.get(await sandboxes.create());
  const send = (key, answer) =>
    sandbox.write((db) => runOnce(db, { key: `${key}`, request: '' }, async () => answer));
  for (let key = 0; key <= 200; key += 1) await send(key, 'first');

  expect([await send(1, 'again'), await send(0, 'again')]).toEqual(['first', 'again']);
});
