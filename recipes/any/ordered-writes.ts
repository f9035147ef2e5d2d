// The bug: two quick writes travel side by side, and the server may apply the older one last.
// Here the writes in one queue go out one at a time. Other queues do not wait, and a failure does
// not stop the writes behind it.
//
//   const enqueue = createQueues();
//   const save = (todo: Todo) => enqueue(`todo/${todo.id}`, () => api.save(todo));
//
// Limits: it orders one tab's writes. A request that hangs blocks its queue, so give it a time-out.
// One that has timed out may still reach the server after the next.

export type Enqueue = <Result>(queue: string, send: () => Promise<Result>) => Promise<Result>;

export function createQueues(lastWrites = new Map<string, Promise<unknown>>()): Enqueue {
  return (queue, send) => {
    const write = (lastWrites.get(queue) ?? Promise.resolve()).then(send, send);
    lastWrites.set(queue, write);
    return write.finally(() => {
      if (lastWrites.get(queue) === write) lastWrites.delete(queue);
    });
  };
}
