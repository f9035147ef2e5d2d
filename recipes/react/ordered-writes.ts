// The bug: two quick writes travel side by side, and the server may apply the older one last.
// Here the writes in one queue go out one at a time. Unlike with `useActionState`, other queues
// do not wait, and a failure does not cancel the writes behind it.
//
//   const enqueue = useOrderedWrites();
//   const save = (todo: Todo) => enqueue(`todo/${todo.id}`, () => api.save(todo));
import { useState } from 'react';
import { createQueues, type Enqueue } from '../any/ordered-writes';

/** Each mount has its own queues, so call it in a component that outlives all that write to them. */
export function useOrderedWrites(): Enqueue {
  const [enqueue] = useState(() => createQueues());
  return enqueue;
}
