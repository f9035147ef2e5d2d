import type { CauseId } from './causes';
import type { Driver } from './driver/stage';
import { catalogueScreen } from './screens/catalogue';
import { productsScreen } from './screens/products';
import { profileScreen } from './screens/profile';
import { shopScreen } from './screens/shop';
import { usersScreen } from './screens/users';
import type { Step } from './step';

/**
 * What a failure costs: a change that is lost, doubled or refused for no reason; something untrue
 * on the screen; or only a departure from a policy of ours, where others are reasonable too.
 */
export type Stake = 'data' | 'display' | 'policy';

/** One story, told to any implementation alike, under Vitest or in a browser. */
export interface Scenario {
  id: string;
  title: string;
  /** Why ordinary code gets this wrong. */
  why: string;
  /** `shared` if the shared views or hooks pass it for everyone, so that it is no library's credit. */
  cause: CauseId | 'shared';
  stake: Stake;
  /** True if it asks only what the pagination reducers do. A version that uses them owes them its pass. */
  isPaging?: true;
  /** Its fix in `recipes/`: a name in the library's folder or in `any/`, or else a path. */
  recipes?: string[];
  /** Builds the steps for one run. It must not act until a step is run. */
  steps: (driver: ReturnType<typeof withScreens>) => Step[];
}

/** A driver, with the actions and checks of each screen. */
export const withScreens = (driver: Driver) => ({
  ...driver,
  users: usersScreen(driver),
  profile: profileScreen(driver),
  shop: shopScreen(driver),
  products: productsScreen(driver),
  catalogue: catalogueScreen(driver),
});
