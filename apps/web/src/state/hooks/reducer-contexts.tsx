import type { Dispatch, ReactNode } from 'react';
import { createRequiredContext } from './required-context';

interface ProvideProps<State, Action> {
  state: State;
  dispatch: Dispatch<Action>;
  children: ReactNode;
}

/**
 * Shares a `useReducer` through two contexts, so that a component that only dispatches does not
 * render again when the state changes. Returns the provider and a hook for each.
 */
export function createReducerContexts<State, Action>(name: string) {
  const [StateContext, useStateValue] = createRequiredContext<State>(name);
  const [DispatchContext, useDispatch] = createRequiredContext<Dispatch<Action>>(name);

  function Provide({ state, dispatch, children }: ProvideProps<State, Action>): ReactNode {
    return (
      <DispatchContext value={dispatch}>
        <StateContext value={state}>{children}</StateContext>
      </DispatchContext>
    );
  }
  return [Provide, useStateValue, useDispatch] as const;
}
