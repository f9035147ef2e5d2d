import { useRef } from 'react';

/**
 * Makes a value once for a component. Strict Mode calls `useState`'s initializer twice, and a
 * store's devtools would list the spare store too.
 */
export function useInstance<Value>(create: () => Value): Value {
  const instance = useRef<Value>(undefined);
  instance.current ??= create();
  // oxlint-disable-next-line react/refs -- it never changes once it is set
  return instance.current;
}
