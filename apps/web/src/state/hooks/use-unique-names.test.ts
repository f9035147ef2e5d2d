import { act, renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useUniqueNames } from './use-unique-names';

test('a name is refused while its twin is in the list', () => {
  const { result } = renderHook(useUniqueNames);
  act(() => ['Tea tin', 'Jug', ' TEA  tin'].forEach(result.current.add));
  expect(result.current).toMatchObject({ names: ['Tea tin', 'Jug'], duplicate: ' TEA  tin' });

  act(() => result.current.remove('Tea tin'));
  act(() => result.current.add('TEA tin'));
  expect([result.current.names, result.current.duplicate]).toEqual([['Jug', 'TEA tin'], undefined]);
});
