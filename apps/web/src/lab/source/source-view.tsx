import { useState, type ReactNode } from 'react';
import { libraries, type Registration } from '@/dashboard/implementations';
import { findScenario, scenarios } from '@/scenarios/all-scenarios';
import lab from '../lab.module.css';
import { smallFixOf } from '../matrix/links';
import type { ChangeSetup } from '../setup';
import { HardeningView, PatchView } from './patch-view';
import { namedRecipeFiles } from './recipes';
import { SideBySide, useColumns } from './side-by-side';
import { SourceColumn } from './source-column';
import styles from './source.module.css';
import {
  featureOf,
  FEATURES,
  filesNear,
  filesOfFeature,
  guardsOf,
  sharedFilesOf,
  type Excerpt,
} from './subjects';

interface SourceViewProps {
  implementations: Registration[];
  /** A feature's id, a scenario's, or the path of a recipe or a small fix. */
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

/** In rem. */
const COLUMN_WIDTH = 32;

const whole = (paths: string[]): Excerpt[] => paths.map((path) => ({ path }));

export function SourceView({
  implementations,
  subject,
  focus,
  onChange,
}: SourceViewProps): ReactNode {
  const scenario = findScenario(subject);
  const [featureId, feature] = featureOf(subject);
  const recipe = namedRecipeFiles(subject);
  const patched = libraries.find(({ hardened }) => smallFixOf(hardened) === subject);
  const value = subject && (scenario || patched || recipe[0]) ? subject : featureId;

  function describe(): string {
    if (scenario) return `${scenario.title}. The marked lines are the guard.`;
    if (patched) return 'Two diffs from the textbook version: its small fix, and hardening.';
    if (recipe[0]) return 'Copy all of them, and keep their folders side by side.';
    return 'The files that are running below, without their imports.';
  }

  function excerptsOf({ id, textbookOf }: Registration): Excerpt[] {
    if (!scenario) return whole(filesOfFeature(feature, id));
    const [guards, near] = [guardsOf(scenario.id, id), whole(filesNear(scenario.id, id))];
    return textbookOf || guards.length === 0 ? [...near, ...guards] : guards;
  }

  function sources(): Source[] {
    if (recipe[0]) return recipe.map(({ name, path }) => ({ name, excerpts: [{ path }] }));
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
  const [chosen, onChoose] = useState<string[]>([]);
  const names = all.map(({ name }) => name);
  const columns = useColumns({ names, width: COLUMN_WIDTH, chosen, onChoose });

  return (
    <section className={`card ${lab.tool}`} aria-label="Source">
      <div className={lab.row}>
        <select
          aria-label="Feature"
          value={value}
          onChange={({ target }) => onChange({ source: target.value })}
        >
          {recipe[0] && <option>{value}</option>}
          <optgroup label="Features">
            {Object.entries(FEATURES).map(([id, { name }]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </optgroup>
          <optgroup label="Small fixes and hardening">
            {libraries.map(({ name, hardened }) => (
              <option key={name} value={smallFixOf(hardened)}>
                {`The small fix for ${name}`}
              </option>
            ))}
          </optgroup>
          <optgroup label="Guards, by scenario">
            {scenarios.map(({ id }) => (
              <option key={id}>{id}</option>
            ))}
          </optgroup>
        </select>
        <p className="muted">{describe()} </p>
      </div>
      {patched ? (
        <div key={value} className={styles.pair}>
          <PatchView path={value} />
          <HardeningView library={patched} />
        </div>
      ) : (
        <SideBySide key={value} columns={columns} label="Source">
          {(name, heading) => {
            const source = all.find((each) => each.name === name);
            return source && <SourceColumn {...source} heading={heading} />;
          }}
        </SideBySide>
      )}
    </section>
  );
}
