import { use, useState } from 'react';
import type { Implementation, Registration } from './implementations';
import { notLoaded } from './not-loaded';

const firstAttempts = new WeakMap<Registration, Promise<unknown>>();
const arrived = new WeakMap<Registration, Implementation>();

/** Call it early, and the first render does not have to suspend. After a failure, it tries again. */
export async function loadImplementation(registration: Registration): Promise<void> {
  if (!arrived.has(registration)) arrived.set(registration, await registration.load());
}

/** `use` needs the same promise at each render. It resolves even if the download fails. */
function firstAttempt(registration: Registration): Promise<unknown> {
  const attempt =
    firstAttempts.get(registration) ?? Promise.allSettled([loadImplementation(registration)]);
  firstAttempts.set(registration, attempt);
  return attempt;
}

/** Back and Forward can lead to one that cannot be downloaded. A stand-in then says so. */
export function useImplementation(registration: Registration): Implementation {
  const [, setRetries] = useState(0);
  const [standIn] = useState(() =>
    notLoaded(registration.name, async () => {
      await Promise.allSettled([loadImplementation(registration)]);
      setRetries((count) => count + 1);
    }),
  );
  if (!arrived.has(registration)) use(firstAttempt(registration));
  return arrived.get(registration) ?? standIn;
}
