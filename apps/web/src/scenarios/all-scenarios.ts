import { checkoutScenarios } from './cart/checkout';
import { keptScenarios } from './cart/kept';
import { lineScenarios } from './cart/lines';
import { offlineScenarios } from './cart/offline';
import { purchaseScenarios } from './cart/purchases';
import { catalogueScenarios } from './catalogue/catalogue';
import { feedScenarios } from './catalogue/feed';
import { askingScenarios } from './leaving/asking';
import { lateFailureScenarios } from './leaving/late-failures';
import { failureScenarios } from './lists/failures';
import { loadMoreScenarios } from './lists/load-more';
import { navigationScenarios } from './lists/navigation';
import { raceScenarios } from './lists/races';
import { writeScenarios } from './lists/writes';
import { editingScenarios } from './profile/editing';
import { otherWriterScenarios } from './profile/other-writers';
import { ownWriteScenarios } from './profile/own-writes';
import type { Scenario } from './scenario';

export const scenarioGroups: Record<string, Scenario[]> = {
  Lists: [...navigationScenarios, ...raceScenarios, ...failureScenarios, ...writeScenarios],
  'Load more': loadMoreScenarios,
  Cart: [...purchaseScenarios, ...lineScenarios, ...checkoutScenarios],
  'Offline, reloads and tabs': [...offlineScenarios, ...keptScenarios],
  Profile: [...editingScenarios, ...otherWriterScenarios, ...ownWriteScenarios],
  'Catalogue and feed': [...catalogueScenarios, ...feedScenarios],
  Leaving: [...askingScenarios, ...lateFailureScenarios],
};

export const scenarios = Object.values(scenarioGroups).flat();

export const findScenario = (id: string | undefined): Scenario | undefined =>
  scenarios.find((each) => each.id === id);
