// Taken on import, so that a test's fake timers stop none of the waiting here.
export const { setTimeout, clearTimeout } = globalThis;

export const now: () => number = performance.now.bind(performance);

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
