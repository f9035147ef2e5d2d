import { libraries, type Library } from '@/dashboard/implementations';
import { scenarios } from '@/scenarios/all-scenarios';
import type { Scenario } from '@/scenarios/scenario';
import { files } from '../source/files';
import { filesUsedBy, PAGINATION_REDUCER } from '../source/imports';
import { guardsOf, recipeOf } from '../source/subjects';
import { FAULTS, type Cell, type Matrix, type Runs } from './matrix';

function cellFor(
  scenario: Scenario,
  { hardened, textbook = hardened }: Library,
  { outcomes, smallFixes }: Runs,
): Cell {
  const outcome = outcomes[textbook.id]?.[scenario.id] ?? 'passed';
  const usesReducers = () => filesUsedBy(files, textbook.id).includes(PAGINATION_REDUCER);
  if (outcome === 'passed' && scenario.isPaging && usesReducers()) return { outcome: 'reducers' };
  if (outcome === 'passed' || outcome === 'does-not-apply') return { outcome };

  const asBad = FAULTS.slice(0, FAULTS.indexOf(outcome) + 1);
  const levels = {
    'the small fix': smallFixes[textbook.id]?.outcomes,
    hardening: outcomes[hardened.id],
  };
  const [endedBy] =
    Object.entries(levels).find(
      ([, level]) => level && !asBad.includes(level[scenario.id] ?? 'passed'),
    ) ?? [];
  return {
    outcome,
    endedBy: asBad.length > 0 ? endedBy : undefined,
    guard: guardsOf(scenario.id, hardened.id)[0]?.path,
    recipe: recipeOf(scenario, hardened),
  };
}

/** Joins the outcomes to the guards and the recipes. */
export function buildMatrix(runs: Runs): Matrix {
  // Those that can be compared come first.
  const columns = libraries.toSorted((a, b) => Number(!a.textbook) - Number(!b.textbook));
  return {
    ...runs,
    columns: columns.map(({ name, hardened, textbook }) => ({
      name,
      hardened: hardened.id,
      textbook: textbook?.id,
    })),
    rows: scenarios.map((scenario) => ({
      id: scenario.id,
      title: scenario.title,
      cause: scenario.cause,
      cells: columns.map((library) => cellFor(scenario, library, runs)),
    })),
  };
}
