/** Replaces one part of a composed state, and keeps the same object if that part did not change. */
export function withPart<State, Name extends keyof State>(
  state: State,
  name: Name,
  part: State[Name],
): State {
  return state[name] === part ? state : { ...state, [name]: part };
}
