import { expect, test } from 'vitest';
import { createProbe } from './probe';

test('an event lists what it changed, and leaves the other parts of the state alone', () => {
  const probe = createProbe();
  probe.report('first', { cart: { lines: [{ quantity: 1 }], coupon: null }, users: {} });
  probe.report('second', { cart: { lines: [{ quantity: 2 }, { quantity: 1 }] } });

  expect(probe.read().events[0].changes).toEqual([
    'cart.lines.0.quantity: 1 → 2',
    'cart.lines.1: undefined → {1}',
    'cart.coupon: null → undefined',
  ]);
  expect(probe.read().state).toHaveProperty('users');
});

test('the log and its entries are bounded', () => {
  const probe = createProbe();
  for (let count = 0; count < 500; count += 1) {
    probe.report('tick', { list: Array(50).fill(count) });
  }
  const { events } = probe.read();
  expect([events.length, events[0].id, events[0].changes.length]).toEqual([100, 500, 7]);
});
