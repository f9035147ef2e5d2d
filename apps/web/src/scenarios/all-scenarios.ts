import { checkoutScenarios } from './cart/checkout';
import { lineScenarios } from './cart/lines';
import { purchaseScenarios } from './cart/purchases';
import { catalogueScenarios } from './catalogue/catalogue';
import { feedScenarios } from './catalogue/feed';
import { walkScenarios } from './found-by-walks';
import { failureScenarios } from './lists/failures';
import { navigationScenarios } from './lists/navigation';
import { raceScenarios } from './lists/races';
import { writeScenarios } from './lists/writes';
import { editingScenarios } from './profile/editing';
import { otherWriterScenarios } from './profile/other-writers';
import type { Scenario } from './scenario';

export const scenarioGroups: Record<string, Scenario[]> = {
  Lists: [...navigationScenarios, ...raceScenarios, ...failureScenarios, ...writeScenarios],
  Cart: [...purchaseScenarios, ...lineScenarios, ...checkoutScenarios],
  Profile: [...editingScenarios, ...otherWriterScenarios],
  'Catalogue and feed': [...catalogueScenarios, ...feedScenarios],
  'Found by random walks': walkScenarios,
};

export const scenarios = Object.values(scenarioGroups).flat();

export const findScenario = (id: string | undefined): Scenario | undefined =>
  scenarios.find((each) => each.id === id);
