import { expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { step } from '@/scenarios/step';
import { stageFor } from '../../../test/stage';
import { playStep } from './ending';

async function endingOf(run) {
  const stage = await stageFor(implementations[0]);
  const only = step('Act', () => run(stage.driver, stage));
  return playStep(stage, { stake: 'data' }, only, new AbortController().signal);
}

test.each([
  ['screen', ({ see }) => see('The server’s status', () => 1, 2)],
  ['server', ({ see }) => see('The cart on screen', async () => 1, 2)],
  ['network', ({ seeSent }) => seeSent('The writes', () => 1, 2)],
])('a check that read the %s says so, whatever its wording', async (side, run) => {
  expect(await endingOf(run)).toMatchObject({ result: 'lost', mismatch: { side } });
});

test('a step that throws no verdict could not run', async () => {
  expect(await endingOf(() => Promise.reject(new Error('Snapped')))).toEqual({
    result: 'could-not-run',
    reason: 'The step broke off: Snapped',
  });
});

test.each([
  ['fails', 2],
  ['holds', 1],
])('a check that %s is not scored if the sandbox went during its step', async (_, expected) => {
  const ending = await endingOf(async ({ see }, { sandbox }) => {
    await sandbox.close();
    await see('The value', () => 1, expected);
  });
  expect(ending).toEqual({ result: 'could-not-run', reason: expect.stringMatching(/has gone/) });
});
