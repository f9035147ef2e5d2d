import { checkoutScenarios } from './cart/checkout';
import { lineScenarios } from './cart/lines';
import { purchaseScenarios } from './cart/purchases';
import { failureScenarios } from './lists/failures';
import { navigationScenarios } from './lists/navigation';
import { raceScenarios } from './lists/races';
import { writeScenarios } from './lists/writes';
import type { Scenario } from './scenario';

export const scenarioGroups: Record<string, Scenario[]> = {
  Lists: [...navigationScenarios, ...raceScenarios, ...failureScenarios, ...writeScenarios],
  Cart: [...purchaseScenarios, ...lineScenarios, ...checkoutScenarios],
};

export const scenarios = Object.values(scenarioGroups).flat();
