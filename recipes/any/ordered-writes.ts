// The bug: two quick writes travel side by side, and the server may apply the older one last.
// Here the writes in one queue go out one at a time. Other queues do not wait, and a failure does
// not stop the writes behind it.
//
//   const enqueue = createQueues();
//   const save = (todo: Todo) => enqueue(`todo/${todo.id}`, () => api.save(todo));
//
// Put a write's retries inside its turn. safe-retry.ts also ends a request that hangs. To keep the
// order across tabs and reloads, use kept-writes.ts.

export type Enqueue = <Result>(queue: string, send: () => Promise<Result>) => Promise<Result>;

export function createQueues(): Enqueue {
  const lastWrites = new Map<string, Promise<unknown>>();

  return async (queue, send) => {
    // Scenario: own-conflict, product-twice
    const write = lastWrites.get(queue)?.then(send, send) ?? send();
    lastWrites.set(queue, write);
    try {
      return await write;
    } finally {
      if (lastWrites.get(queue) === write) lastWrites.delete(queue);
    }
  };
}
