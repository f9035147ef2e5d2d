import { expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { play, withIds } from '../../test/play';
import { scenarios } from './all-scenarios';

// The views are shared, so one implementation shows it for all.
test.each(withIds(scenarios))('a translated page passes %s', async (_id, scenario) => {
  expect(await play(scenario, implementations[0], { isTranslated: true })).toBe('passed');
});
