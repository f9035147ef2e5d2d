import { expect, test } from 'vitest';
import { toTimeline } from './timeline';

/** Takes the times at which it was sent, arrived and ended. */
function request(id, label, [sentAt, arrivedAt, endedAt], state = 'answered') {
  const sent = {
    id,
    label,
    method: label.split(' ')[0],
    body: '',
    state,
    sentAt,
    arrivedAt,
    endedAt,
  };
  return Object.entries({ sent: sentAt, arrived: arrivedAt, ended: endedAt })
    .filter(([, at]) => at !== undefined)
    .map(([kind, at]) => ({ kind, at, request: sent }));
}
const steps = (...times) => times.map((at) => ({ kind: 'step', text: `at ${at}`, at }));
const draw = (parts, defeat?, hasEveryRead = false) =>
  toTimeline(
    parts.flat().toSorted((a, b) => a.at - b.at),
    defeat,
    hasEveryRead,
  );
const sentIn = ({ rows }) => rows.filter(({ kind }) => kind === 'sent').map(({ page }) => page);

test('an overtaken answer is marked, and the wrong value is placed after it', () => {
  const { rows, arrows } = draw(
    [
      steps(0, 10, 20),
      request(1, 'GET /opening', [1, 2, 3]),
      request(2, 'GET /old', [11, 12, 21]),
      request(3, 'GET /new', [13, 14, 15]),
      request(4, 'GET /later', [30, undefined, 31], 'failed'),
    ],
    { step: 2, what: 'The rows', since: 22 },
  );
  expect(rows.slice(2).map(({ page }) => page)).toEqual([
    '#1 GET /old',
    '#2 GET /new',
    '#2 is answered',
    'at 20',
    '#1 is answered',
    'Here it goes wrong',
    '#3 GET /later',
    '#3 fails',
  ]);
  expect(arrows.filter(({ isOvertaken }) => isOvertaken)).toMatchObject([
    { from: 2, to: 6, isAnswer: true },
  ]);
  expect(arrows.at(-1)).toMatchObject({ from: 8, to: 9, isAnswer: false, isCut: true });
});

test('beside a write, only the reads that are slow or fail are drawn, unless all are asked for', () => {
  const parts = [
    steps(0, 10, 20),
    request(1, 'PUT /line', [11, 12, 13]),
    request(2, 'GET /routine', [14, 15, 16]),
    request(3, 'GET /slow', [17, 18, 21]),
    request(4, 'GET /lost', [22, 23, 24], 'lost'),
  ];
  expect(sentIn(draw(parts))).toEqual(['#1 PUT /line', '#2 GET /slow', '#3 GET /lost']);
  expect(sentIn(draw(parts, undefined, true))).toHaveLength(4);
});
