import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { LoadFailure } from '../controls/load-failure';
import { Screen } from './screen';

const NOT_LOADED = { detail: 'Check your connection. If it is fine, reload the page.' };

const loaders = new WeakMap<object, () => Promise<unknown>>();

/** Downloads those of a module's screens that are on demand. A failure waits until one is opened. */
export const preloadScreens = (module: object): Promise<unknown> =>
  Promise.allSettled(Object.values(module).map(async (part: object) => loaders.get(part)?.()));

/**
 * A screen whose code is downloaded when it is first opened. React's `lazy` would keep a failure
 * for good, and someone who was offline must be able to try again without a reload.
 */
export function onDemand<Props extends object>(
  download: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const load = async () => (Loaded ??= await download());

  loaders.set(OnDemand, load);
  return OnDemand;

  function OnDemand(props: Props): ReactNode {
    const [status, setStatus] = useState(Loaded ? 'loaded' : 'loading');

    useEffect(() => {
      const retry = () => setStatus('loading');
      if (status === 'failed') addEventListener('online', retry);
      if (status === 'loading') {
        load().then(
          () => setStatus('loaded'),
          () => setStatus('failed'),
        );
      }
      return () => removeEventListener('online', retry);
    }, [status]);

    if (Loaded) return <Loaded {...props} />;
    if (status !== 'failed') return <div aria-busy />;
    return (
      <Screen title="Not loaded">
        <LoadFailure what="this screen" failure={NOT_LOADED} onRetry={() => setStatus('loading')} />
      </Screen>
    );
  }
}
