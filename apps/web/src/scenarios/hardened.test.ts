import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { play, withIds } from '../../test/play';
import { scenarios } from './all-scenarios';

describe.each(hardenedImplementations.map((each) => [each.name, each.id, each]))(
  '%s [%s]',
  (_name, _id, implementation) => {
    test.each(withIds(scenarios))('passes %s', async (_id, scenario) => {
      expect(await play(scenario, implementation)).toBe('passed');
    });
  },
);
