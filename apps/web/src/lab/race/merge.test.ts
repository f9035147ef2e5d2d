import { expect, test } from 'vitest';
import { merge } from './merge';

const at = (time, ...kinds) => kinds.map((kind) => ({ kind, at: time }));

test('notes of one moment keep their order, and a request follows the press that sent it', () => {
  const merged = merge(
    [...at(1, 'screen', 'action'), ...at(2, 'action', 'screen')],
    [...at(3, 'ended'), ...at(2, 'arrived', 'sent')],
  );
  expect(merged.map(({ kind }) => kind).join(' ')).toBe(
    'screen action action sent arrived screen ended',
  );
});
