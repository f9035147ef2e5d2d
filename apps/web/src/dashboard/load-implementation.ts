import { use, useEffect } from 'react';
import type { Implementation } from '@/implementations/implementation';
import { preloadScreens } from '@/ui/shell/on-demand';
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

/** Fetches the other screens once someone is using the page, so that they open at once, and offline. */
export function usePreloading(implementation: Implementation): void {
  useEffect(() => {
    const controller = new AbortController();
    function preload(): void {
      controller.abort();
      void preloadScreens(implementation);
    }
    for (const type of ['pointerover', 'keydown']) {
      addEventListener(type, preload, { signal: controller.signal });
    }
    return () => controller.abort();
  }, [implementation]);
}
