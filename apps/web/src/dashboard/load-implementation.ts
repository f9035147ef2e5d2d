import { use } from 'react';
import type { Implementation } from '@/implementations/implementation';
import type { Registration } from './implementations';

const requested = new WeakMap<Registration, Promise<Implementation>>();
const arrived = new WeakMap<Registration, Implementation>();

/** Call it early, and the first render does not have to suspend. */
export function loadImplementation(registration: Registration): Promise<Implementation> {
  const promise =
    requested.get(registration) ??
    registration.load().then((implementation) => {
      arrived.set(registration, implementation);
      return implementation;
    });
  requested.set(registration, promise);
  return promise;
}

export function useImplementation(registration: Registration): Implementation {
  return arrived.get(registration) ?? use(loadImplementation(registration));
}
