import { expect, test } from 'vitest';
import { toStory } from './story';
import { toTimeline } from './timeline';

/** Takes the times at which it was sent, arrived and ended. */
function request(id, label, [sentAt, arrivedAt, endedAt], state = 'answered', more = {}) {
  const sent = {
    id,
    label,
    method: label.split(' ')[0],
    body: '',
    headers: new Headers({ Tab: '1' }),
    state,
    status: state === 'answered' ? 200 : undefined,
    sentAt,
    arrivedAt,
    endedAt,
    ...more,
  };
  return Object.entries({ sent: sentAt, arrived: arrivedAt, ended: endedAt })
    .filter(([, at]) => at !== undefined)
    .map(([kind, at]) => ({ kind, at, request: sent }));
}
const steps = (...times) => times.map((at) => ({ kind: 'step', text: `at ${at}`, at }));
const draw = (parts, endedAt?, hasEveryRead = false) =>
  toTimeline(
    toStory(
      parts.flat().toSorted((a, b) => a.at - b.at),
      hasEveryRead,
    ),
    endedAt,
  );
const sentIn = ({ rows }) => rows.filter(({ kind }) => kind === 'sent').map(({ page }) => page);

test('an overtaken answer is marked, and the verdict is placed where its check failed', () => {
  const { rows, arrows } = draw(
    [
      steps(0, 10, 20),
      request(1, 'GET /opening', [1, 2, 3]),
      request(2, 'GET /old', [11, 12, 21]),
      request(3, 'GET /new', [13, 14, 15]),
      request(4, 'GET /later', [30, undefined, 31], 'failed'),
    ],
    22,
  );
  expect(rows.slice(2).map(({ page }) => page)).toEqual([
    '#1 GET /old',
    '#2 GET /new',
    '#2 is answered (200)',
    'at 20',
    '#1 is answered (200)',
    undefined,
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

test('a refetch that changes the screen after a write is drawn', () => {
  const parts = [
    steps(0, 10),
    request(1, 'PUT /line', [11, 12, 13]),
    request(2, 'GET /shown', [14, 15, 16]),
    request(3, 'GET /routine', [15, 16, 17]),
    { kind: 'screen', text: 'Shows 1', source: /shown/, tab: 1, at: 18 },
  ];
  expect(sentIn(draw(parts))).toEqual(['#1 PUT /line', '#2 GET /shown']);
});

test('many events of a kind are folded, even when they take turns with others', () => {
  const burst = Array.from({ length: 50 }, (_, index) => index + 2).flatMap((id) => [
    { kind: 'other', subject: 'A rename', text: `Rename ${id}`, at: id * 10 },
    request(id, 'GET /list', [id * 10 + 1, id * 10 + 2, id * 10 + 3]),
  ]);
  expect(draw([steps(0, 10), ...burst]).rows.map(({ page }) => page)).toEqual([
    'at 0',
    'at 10',
    'Rename 2',
    '#1 GET /list',
    '#1 is answered (200)',
    '48 more times: A rename',
    '48 more times: GET /list',
    'Rename 51',
    '#2 GET /list',
    '#2 is answered (200)',
  ]);
});

test('a refusal is told from a failure, and tabs are named once there are two', () => {
  const first = request(1, 'PUT /a', [11, 12, 13], 'answered', { status: 412 });
  const second = request(2, 'PUT /b', [14, undefined, 15], 'failed', {
    status: 503,
    headers: new Headers({ Tab: '2' }),
  });
  const ends = (parts) =>
    draw([steps(0, 10), ...parts])
      .rows.filter(({ kind }) => kind === 'ended')
      .map(({ tab, page }) => [tab, page]);
  expect(ends([first])).toEqual([[undefined, '#1 is refused (412)']]);
  expect(ends([first, second])).toEqual([
    [1, '#1 is refused (412)'],
    [2, '#2 fails (503)'],
  ]);
});

test('a read that a write made stale is drawn, with the one that replaces it', () => {
  const parts = [
    steps(0, 10),
    request(1, 'PUT /line', [11, 14, 15]),
    request(2, 'GET /list', [12, 13, 16], 'aborted'),
    request(3, 'GET /routine', [17, 18, 19]),
    request(4, 'GET /list', [20, 21, 22]),
    request(5, 'GET /list', [23, 24, 25]),
  ];
  expect(sentIn(draw(parts))).toEqual(['#1 PUT /line', '#2 GET /list', '#3 GET /list']);
});

test('a refetch that changes the screen before any write is drawn', () => {
  const parts = [
    steps(0, 10),
    { kind: 'other', text: 'The backup is restored', at: 11 },
    request(1, 'GET /shown', [12, 13, 14]),
    { kind: 'screen', text: 'Shows 1', source: /shown/, tab: 1, at: 15 },
    request(2, 'PUT /line', [16, 17, 18]),
  ];
  expect(sentIn(draw(parts))).toEqual(['#1 GET /shown', '#2 PUT /line']);
});
