import type { ReactNode } from 'react';
import type { Implementation } from './implementations';
import { LoadFailure } from '@/ui/controls/load-failure';
import { Screen } from '@/ui/shell/screen';

/** A reload helps after a new release, and in browsers that never repeat a failed `import()`. */
export const DOWNLOAD_ADVICE = 'Check your connection. If it is fine, reload the page.';

/** Stands in for an implementation that could not be downloaded, so that the header stays. */
export function notLoaded(name: string, retry: () => Promise<void>): Implementation {
  function NotLoaded(): ReactNode {
    return (
      <Screen title="Not loaded">
        <div className="card">
          <LoadFailure
            what={name}
            failure={{ detail: DOWNLOAD_ADVICE }}
            onRetry={() => void retry()}
          />
        </div>
      </Screen>
    );
  }

  return {
    Provider: ({ children }) => children,
    CartCount: () => null,
    UsersScreen: NotLoaded,
    ProfileScreen: NotLoaded,
    ShopScreen: NotLoaded,
    CatalogueScreen: NotLoaded,
  };
}
