import { nameKey } from '@state-lab/shared';
import { useReducer } from 'react';
import { createUniqueNamesReducer, type UniqueNames } from '../unique-names';

const reducer = createUniqueNamesReducer(nameKey);

interface UniqueNamesControls extends UniqueNames {
  add: (name: string) => void;
  rename: (name: string, to: string) => void;
  remove: (name: string) => void;
}

export function useUniqueNames(): UniqueNamesControls {
  const [state, dispatch] = useReducer(reducer, { names: [] });
  return {
    ...state,
    add: (name) => dispatch({ type: 'added', name }),
    rename: (name, to) => dispatch({ type: 'renamed', name, to }),
    remove: (name) => dispatch({ type: 'deleted', name }),
  };
}
