import { describe, expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { failures } from '@/lab/matrix/matrix.json';
import { play, withIds } from '../../test/play';
import { scenarios } from './all-scenarios';

const textbooks = implementations.filter(({ textbookOf }) => textbookOf);

describe.each(textbooks.map((each) => [each.name, each.id, each]))(
  '%s [%s]',
  (_name, _id, implementation) => {
    const mustFail = ({ id }) => failures[implementation.id]?.includes(id);

    test.each(withIds(scenarios.filter((scenario) => !mustFail(scenario))))(
      'passes %s',
      async (_id, scenario) => {
        expect(await play(scenario, implementation)).toBe('passed');
      },
    );

    test.each(withIds(scenarios.filter(mustFail)))(
      'fails %s, as recorded',
      async (_id, scenario) => {
        expect(await play(scenario, implementation)).not.toBe('passed');
      },
    );
  },
);
