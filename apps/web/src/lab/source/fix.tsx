import { useState, type ReactNode } from 'react';
import { libraries, type Registration } from '@/dashboard/implementations';
import type { Scenario } from '@/scenarios/scenario';
import { Choice } from '@/ui/controls/choice';
import lab from '../lab.module.css';
import { commandsFor } from './commands';
import { CommandsView } from './commands-view';
import { namedRecipeFiles } from './recipes';
import { judgeSmallFix, SmallFix } from './small-fix';
import { SourceColumn } from './source-column';
import styles from './source.module.css';
import { guardsOf, recipeOf } from './subjects';

interface FixProps {
  scenario: Scenario;
  panes: Registration[];
  /** The id of the pane whose library comes first. By default, the first textbook version. */
  focus: string | undefined;
}

/** What stops this scenario: the small fix, the guard in the app, and a recipe to take away. */
export function Fix({ scenario, panes, focus }: FixProps): ReactNode {
  const first = panes.find(({ id }) => id === focus) ?? panes.find(({ textbookOf }) => textbookOf);
  const [chosenName, setChosenName] = useState<string>();
  const offered = libraries.filter(({ members }) => members.some((each) => panes.includes(each)));
  const library =
    offered.find(({ name }) => name === chosenName) ??
    offered.find(({ members }) => members.some((each) => each === (first ?? panes[0])));
  if (!library) return null;

  const { name, hardened } = library;
  const guards = guardsOf(scenario.id, hardened.id);
  const recipe = namedRecipeFiles(recipeOf(scenario, hardened));
  const verdict = judgeSmallFix(scenario.id, library);
  const smallFix = <SmallFix library={library} {...verdict} />;

  return (
    <div className={`card ${lab.tool} ${styles.fix}`}>
      <div className={lab.row}>
        <h2>{`The fix, in ${name}`}</h2>
        {offered.length > 1 && (
          <Choice
            aria-label="Implementation of the fix"
            options={offered.map((each) => each.name)}
            labelOf={String}
            value={name}
            onChange={setChosenName}
          />
        )}
      </div>
      {verdict.endsIt && smallFix}
      {guards.length > 0 ? (
        <SourceColumn
          key={hardened.id}
          name="The guard in this app: the marked lines"
          colour={hardened.colour}
          excerpts={guards}
        />
      ) : (
        <p>
          The hardened version needs no lines of its own for this: the library, or the way that its
          state is laid out, takes care of it.
        </p>
      )}
      {recipe.length > 0 && (
        <>
          <div className={styles.pair}>
            {recipe.map(({ name: heading, path }) => (
              <SourceColumn key={path} name={heading} isCompact excerpts={[{ path }]} />
            ))}
          </div>
          <CommandsView what="the commands" text={commandsFor(recipe.map(({ path }) => path))}>
            These copy the files to your app, in their folders, and run the test. It has no types,
            so leave it out of your type check. Run them at the root of State Lab, with your app’s
            folder for <code>my-app</code>:
          </CommandsView>
        </>
      )}
      {!verdict.endsIt && smallFix}
    </div>
  );
}
