import { createContext, use, type Context } from 'react';

/** A context with no default, and a hook that throws outside its provider. */
export function createRequiredContext<Value>(
  name: string,
): [Context<Value | undefined>, () => Value] {
  const context = createContext<Value | undefined>(undefined);
  context.displayName = name;

  function useValue(): Value {
    const value = use(context);
    if (value === undefined) throw new Error(`There is no ${name} provider above this component.`);
    return value;
  }
  return [context, useValue];
}
