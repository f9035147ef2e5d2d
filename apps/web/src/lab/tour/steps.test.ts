import { expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { excerptOf } from './excerpt';
import { STEPS } from './steps';

const toured = implementations.filter(({ id }) => id in STEPS[0].cuts);

test.each(STEPS)(
  'every excerpt of "$title" is in the source, and is short',
  ({ cuts, shared = [] }) => {
    const excerpts = [
      ...shared.map((cut) => excerptOf(cut)),
      ...toured.flatMap(({ id }) =>
        cuts[id].map((cut) => excerptOf(cut, `implementations/${id}/`)),
      ),
    ];
    expect(toured).toHaveLength(8);
    expect(
      excerpts.filter((text) => text.split('\n').length > 32 || /^import /m.test(text)),
    ).toEqual([]);
  },
);

test('a missing excerpt is an error', () => {
  expect(() => excerptOf(['state/lists.ts', 'const gone'])).toThrow('has no "const gone"');
});
