import { nameKey } from '@state-lab/shared';
import { useReducer } from 'react';
import { createUniqueNamesReducer, type UniqueNames } from '../unique-names';

const reducer = createUniqueNamesReducer(nameKey);

export function useUniqueNames(): UniqueNames & Record<'add' | 'remove', (name: string) => void> {
  const [state, dispatch] = useReducer(reducer, { names: [] });
  return {
    ...state,
    add: (name) => dispatch({ type: 'added', name }),
    remove: (name) => dispatch({ type: 'deleted', name }),
  };
}
