import type { ReactNode } from 'react';
import type { Registration } from '@/dashboard/implementations';
import { findScenario, scenarios } from '@/scenarios/all-scenarios';
import lab from '../lab.module.css';
import type { ChangeSetup } from '../setup';
import { SideBySide, useColumns } from './side-by-side';
import { SourceColumn } from './source-column';
import {
  featureOf,
  FEATURES,
  filesNear,
  filesOfFeature,
  guardsOf,
  recipeFiles,
  sharedFilesOf,
  type Excerpt,
} from './subjects';

interface SourceViewProps {
  implementations: Registration[];
  /** A feature's id, a scenario's, or a recipe's path. */
  subject: string | undefined;
  /** The implementation to show first. */
  focus: string | undefined;
  onChange: ChangeSetup;
}

interface Source {
  name: string;
  colour?: string;
  excerpts: Excerpt[];
}

const whole = (paths: string[]): Excerpt[] => paths.map((path) => ({ path }));

export function SourceView({
  implementations,
  subject,
  focus,
  onChange,
}: SourceViewProps): ReactNode {
  const scenario = findScenario(subject);
  const [featureId, feature] = featureOf(subject);
  const recipe = recipeFiles(subject);
  const value = scenario?.id ?? recipe[0] ?? featureId;

  function excerptsOf({ id, textbookOf }: Registration): Excerpt[] {
    if (!scenario) return whole(filesOfFeature(feature, id));
    const [guards, near] = [guardsOf(scenario.id, id), whole(filesNear(scenario.id, id))];
    return textbookOf || guards.length === 0 ? [...near, ...guards] : guards;
  }

  function sources(): Source[] {
    if (recipe[0]) {
      return recipe.map((path, index) => ({
        name: index === 0 ? 'The recipe' : 'Its test',
        excerpts: [{ path }],
      }));
    }
    const own = implementations
      .toSorted((a, b) => Number(b.id === focus) - Number(a.id === focus))
      .map((each) => ({ name: each.name, colour: each.colour, excerpts: excerptsOf(each) }));
    const shared = sharedFilesOf(
      feature,
      implementations.map(({ id }) => id),
    );
    return scenario
      ? own
      : [...own, { name: 'Shared reducers and hooks', excerpts: whole(shared) }];
  }
  const all = sources();
  const columns = useColumns(all.map(({ name }) => name));

  return (
    <section className={`card ${lab.tool}`} aria-label="Source">
      <div className={lab.row}>
        <select
          aria-label="Feature"
          value={value}
          onChange={({ target }) => onChange({ source: target.value })}
        >
          {recipe[0] && <option>{recipe[0]}</option>}
          <optgroup label="Features">
            {Object.entries(FEATURES).map(([id, { name }]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </optgroup>
          <optgroup label="Guards, by scenario">
            {scenarios.map(({ id }) => (
              <option key={id}>{id}</option>
            ))}
          </optgroup>
        </select>
        <p className="muted">
          {scenario
            ? `${scenario.title}. The marked lines are the guard.`
            : recipe[0]
              ? 'Copy both. The recipe imports only the library.'
              : 'The files that are running below, without their imports.'}
        </p>
      </div>
      <SideBySide key={value} columns={columns} label="Source">
        {(name, heading) => {
          const source = all.find((each) => each.name === name);
          return source && <SourceColumn {...source} heading={heading} />;
        }}
      </SideBySide>
    </section>
  );
}
