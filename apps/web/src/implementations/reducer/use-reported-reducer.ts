import { useCallback, useEffect, useReducer, useRef, type Dispatch } from 'react';
import { useEnvironment } from '@/implementations/environment';

/** `useReducer`, which also reports its state and the actions that led to it. */
export function useReportedReducer<State, Action extends { type: string }>(
  name: string,
  reducer: (state: State, action: Action) => State,
  initialState: State,
): [State, Dispatch<Action>] {
  const { report } = useEnvironment();
  const [state, dispatch] = useReducer(reducer, initialState);
  const unreported = useRef<string[]>([]);

  useEffect(() => {
    report?.(`${name}: ${unreported.current.splice(0).join(', ') || 'mounted'}`, { [name]: state });
  }, [report, name, state]);

  const dispatchAndNote = useCallback((action: Action) => {
    unreported.current.push(action.type);
    dispatch(action);
  }, []);

  return [state, report ? dispatchAndNote : dispatch];
}
