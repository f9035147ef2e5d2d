import { expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { cutsOf, excerptOf } from './excerpt';
import { STEPS } from './steps';

const toured = implementations.filter(({ id }) => cutsOf(STEPS[0], id).length > 0);

test.each(STEPS)('every excerpt of "$title" is in the source, and is short', (step) => {
  const excerpts = [
    ...(step.shared ?? []).map((cut) => excerptOf(cut)),
    ...toured.flatMap(({ id }) =>
      cutsOf(step, id).map((cut) => excerptOf(cut, `implementations/${id}/`)),
    ),
  ];
  expect(toured.filter(({ id }) => cutsOf(step, id).length > 0)).toHaveLength(8);
  expect(excerpts.filter((text) => text.split('\n').length > 32 || /^import /m.test(text))).toEqual(
    [],
  );
});

test('a missing excerpt is an error', () => {
  expect(() => excerptOf(['state/lists.ts', 'const gone'])).toThrow('has no "const gone"');
});

test('an excerpt marks each place where it leaves code out, and no other', () => {
  const outline = (...openings) =>
    excerptOf(['state/submission.ts', ...openings]).match(/^(\/\/ …|export \w+)/gm);
  expect(outline('type SubmissionEvent', 'const TYPING')).toEqual([
    '// …',
    'export type',
    'export const',
    '// …',
  ]);
  expect(outline('type Submission', 'function submissionReducer')).toEqual([
    'export type',
    '// …',
    'export function',
  ]);
});
