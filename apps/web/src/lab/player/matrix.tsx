import type { ReactNode } from 'react';
import type { Registration } from '@/dashboard/implementations';
import { scenarioGroups, scenarios } from '@/scenarios/all-scenarios';
import lab from '../lab.module.css';
import { LEGEND } from '../matrix/matrix';
import { toneOf, wordsFor } from './ending';
import styles from './player.module.css';
import type { Player } from './use-player';

/** Scrolls the table alone. `scrollIntoView` would pull the whole page along. */
function keepInView(row: HTMLElement | null): void {
  const frame = row?.closest('table')?.parentElement;
  if (row && frame) frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
}

/** Every scenario of the test suite, to pick from, with how each implementation has fared. */
export function Matrix({
  implementations,
  player,
}: {
  implementations: Registration[];
  player: Player;
}): ReactNode {
  const { results, mode } = player;
  const done = Object.values(results).filter(
    (each) => !Object.values(each).includes('could-not-run'),
  );

  return (
    <section className={`card ${lab.tool}`} aria-label="Scenarios">
      <div className={lab.row}>
        <button
          type="button"
          className="primary"
          onClick={mode === 'all' ? player.restart : player.runAll}
        >
          {mode === 'all' ? 'Cancel' : 'Run all'}
        </button>
        <progress aria-label="Scenarios run" max={scenarios.length} value={done.length} />
        <output>{`${done.length} of ${scenarios.length} run`}</output>
        <p className="muted">The test suite itself. Pick one to step through it.</p>
      </div>
      <div className={styles.matrix}>
        <table aria-label="Results">
          <thead>
            <tr>
              <th scope="col">Scenario</th>
              {implementations.map(({ id, name }) => (
                <th key={id} scope="col">
                  <span>{name}</span>{' '}
                  {done.length > 0 && (
                    <div className="muted">{`${done.filter((each) => each[id] === 'passed').length} pass`}</div>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          {Object.entries(scenarioGroups).map(([group, members]) => (
            <tbody key={group}>
              <tr>
                <th scope="rowgroup" colSpan={implementations.length + 1}>
                  {group}
                </th>
              </tr>
              {members.map((scenario) => (
                <tr
                  key={scenario.id}
                  ref={scenario === player.scenario ? keepInView : undefined}
                  aria-current={scenario === player.scenario}
                >
                  <th scope="row">
                    <button
                      type="button"
                      className="quiet"
                      onClick={() => player.pick(scenario.id)}
                    >
                      <code>{scenario.id}</code> {scenario.title}
                    </button>
                  </th>
                  {implementations.map(({ id }) => {
                    const result = results[scenario.id]?.[id];
                    return (
                      <td
                        key={id}
                        data-status={toneOf(result)}
                        title={result === 'passed' ? undefined : LEGEND[result ?? '']}
                      >
                        {result === 'passed' ? 'Pass' : result ? wordsFor(result) : '–'}
                      </td>
                    );
                  })}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
    </section>
  );
}
