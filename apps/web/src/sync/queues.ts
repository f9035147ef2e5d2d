/** Runs a task once those given earlier for the same queue have ended, however they ended. */
export type Enqueue = <Result>(queue: string, task: () => Promise<Result>) => Promise<Result>;

export function createQueues(): Enqueue {
  const lastTasks = new Map<string, Promise<unknown>>();

  return async (queue, task) => {
    const result = lastTasks.get(queue)?.then(task, task) ?? task();
    lastTasks.set(queue, result);
    try {
      return await result;
    } finally {
      if (lastTasks.get(queue) === result) lastTasks.delete(queue);
    }
  };
}
