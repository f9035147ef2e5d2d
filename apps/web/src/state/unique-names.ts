// A list in which no two names count as the same. This file imports nothing.

export interface UniqueNames {
  names: string[];
  /** The name that was last refused, until the next action. */
  duplicate?: string;
}

export type UniqueNamesAction =
  | { type: 'added' | 'deleted'; name: string }
  // A name that is being typed may pass through another's, so this is never refused.
  | { type: 'renamed'; name: string; to: string };

/** Names with the same `keyOf` are the same name. */
export function createUniqueNamesReducer(keyOf: (name: string) => string) {
  return ({ names }: UniqueNames, action: UniqueNamesAction): UniqueNames => {
    const { type, name } = action;
    if (type === 'renamed') {
      const index = names.indexOf(name);
      return { names: names.map((each, at) => (at === index ? action.to : each)) };
    }
    const others = names.filter((each) => keyOf(each) !== keyOf(name));
    if (type === 'deleted') return { names: others };
    // Scenario: unique-name
    return others.length < names.length ? { names, duplicate: name } : { names: [...names, name] };
  };
}
