import type { ReactNode } from 'react';
import type { Registration } from '@/dashboard/implementations';
import { findScenario, scenarios } from '@/scenarios/all-scenarios';
import lab from '../lab.module.css';
import type { ChangeSetup } from '../setup';
import { SourceColumn } from './source-column';
import styles from './source.module.css';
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
  /** The implementation to bring into view. */
  focus: string | undefined;
  onChange: ChangeSetup;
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
              : 'The files that are running below.'}
        </p>
      </div>
      <div key={value} className={styles.columns}>
        {recipe.map((path, index) => (
          <SourceColumn
            key={path}
            name={index === 0 ? 'The recipe' : 'Its test'}
            canCopy
            excerpts={[{ path }]}
          />
        ))}
        {!scenario && !recipe[0] && (
          <SourceColumn
            name="Shared reducers and hooks"
            excerpts={whole(
              sharedFilesOf(
                feature,
                implementations.map(({ id }) => id),
              ),
            )}
          />
        )}
        {(recipe[0] ? [] : implementations).map((each) => (
          <SourceColumn
            key={each.id}
            name={each.name}
            colour={each.colour}
            excerpts={excerptsOf(each)}
            isWanted={scenario && each.id === focus}
          />
        ))}
      </div>
    </section>
  );
}
