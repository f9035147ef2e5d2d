import { useState, type ReactNode } from 'react';
import type { Registration } from '@/dashboard/implementations';
import type { Scenario } from '@/scenarios/scenario';
import { Choice } from '@/ui/controls/choice';
import lab from '../lab.module.css';
import { commandsFor, nameOf } from './commands';
import { CopyButton } from './copy-button';
import { SourceColumn } from './source-column';
import styles from './source.module.css';
import { guardsOf, recipeFiles, recipeOf } from './subjects';

/** What stops this scenario in the app, and the same as a recipe and a test to take away. */
export function Fix({
  scenario,
  hardened,
}: {
  scenario: Scenario;
  hardened: Registration[];
}): ReactNode {
  const [chosenId, setChosenId] = useState<string>();
  const chosen = hardened.find(({ id }) => id === chosenId) ?? hardened[0];
  if (!chosen) return null;
  const guards = guardsOf(scenario.id, chosen.id);
  const [recipe, test] = recipeFiles(recipeOf(scenario, chosen));
  const commands = recipe && test ? commandsFor(recipe, test) : '';

  return (
    <div className={`card ${lab.tool} ${styles.fix}`}>
      <div className={lab.row}>
        <h2>{`The fix, in ${chosen.name}`}</h2>
        {hardened.length > 1 && (
          <Choice
            aria-label="Implementation of the fix"
            options={hardened.map(({ id }) => id)}
            labelOf={(id) => hardened.find((each) => each.id === id)?.name ?? id}
            value={chosen.id}
            onChange={setChosenId}
          />
        )}
      </div>
      {guards.length > 0 ? (
        <SourceColumn
          key={chosen.id}
          name="The guard in this app: the marked lines"
          colour={chosen.colour}
          excerpts={guards}
        />
      ) : (
        <p>
          It needs no lines of its own for this: the library, or the way that its state is laid out,
          takes care of it.
        </p>
      )}
      {recipe && test && (
        <>
          <div key={recipe} className={styles.pair}>
            <SourceColumn name="The recipe" isCompact excerpts={[{ path: recipe }]} />
            <SourceColumn name="Its test" isCompact excerpts={[{ path: test }]} />
          </div>
          <div className={styles.heading}>
            <p>
              Save them in your app as <code>{nameOf(recipe)}</code> and <code>{nameOf(test)}</code>
              . The test shows the bug without the recipe, and the fix with it. It has no types, so
              leave it out of your type check. With your app’s folder for <code>my-app</code>, run:
            </p>
            <CopyButton what="the commands" text={commands} />
          </div>
          <pre className={styles.commands}>{commands}</pre>
        </>
      )}
    </div>
  );
}
