import { failureScenarios } from './lists/failures';
import { navigationScenarios } from './lists/navigation';
import { raceScenarios } from './lists/races';
import { writeScenarios } from './lists/writes';
import type { Scenario } from './scenario';

export const scenarioGroups: Record<string, Scenario[]> = {
  Lists: [...navigationScenarios, ...raceScenarios, ...failureScenarios, ...writeScenarios],
};

export const scenarios = Object.values(scenarioGroups).flat();
