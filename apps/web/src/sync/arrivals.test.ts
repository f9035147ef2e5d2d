import { expect, test, vi } from 'vitest';
import { ApiError, unanswered } from '@/client/failure';
import { watchArrivals } from './arrivals';

const failure = unanswered('network');
const user = (version, status) => ({ id: 7, version, status });

test.each([
  ['has arrived', user(2, 'suspended'), [[failure]]],
  ['was overtaken by another', user(2, 'invited'), []],
])('a record is read again only until it shows that a write %s', async (_what, last, announced) => {
  const api = vi
    .fn()
    .mockRejectedValueOnce(new ApiError(failure))
    .mockResolvedValueOnce(user(1, 'active'))
    .mockResolvedValue(last);
  const onArrived = vi.fn();
  const arrivals = watchArrivals(api, onArrived);
  const call = { params: { id: 7 }, body: { status: 'suspended' }, version: 1 };
  arrivals.writeFailed('updateUser', call, failure);

  for (let reads = 0; reads < 5; reads += 1) {
    arrivals.listRead('listUsers', []);
    // Only promises are involved, so one turn of the event loop ends them all.
    await new Promise(setImmediate);
  }
  expect([api.mock.calls.length, onArrived.mock.calls]).toEqual([3, announced]);
});
