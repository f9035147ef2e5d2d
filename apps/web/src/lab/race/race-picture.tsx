import type { ReactNode } from 'react';
import styles from './race.module.css';
import type { Arrow, Timeline } from './timeline';

const inTab = (text = '', tab?: number): string => (tab ? `Tab ${tab}: ${text}` : text);

/** It spans its rows in the picture's grid, so it follows labels that wrap. */
function ArrowLine({ arrow, lastRow }: { arrow: Arrow; lastRow: number }): ReactNode {
  const { from, to, isAnswer, isCut, isOvertaken } = arrow;
  const endRow = to ?? lastRow;
  // In hundredths of the gap between the page and the server.
  const reach = isCut || to === undefined ? 55 : 100;
  const [x1, x2] = isAnswer ? [100, 100 - reach] : [0, reach];
  const end = { x: `${x2}%`, y: endRow === from ? '0' : '100%' };

  return (
    <svg
      style={{ gridRow: `${from + 1} / ${endRow + 1}` }}
      data-answer={isAnswer}
      data-late={isOvertaken}
      data-cut={isCut}
    >
      <line x1={`${x1}%`} y1="0" x2={end.x} y2={end.y} />
      {isCut ? <text {...end}>✕</text> : to !== undefined && <circle cx={end.x} cy={end.y} r="3" />}
    </svg>
  );
}

/** A sequence picture: time runs down, with the page on the left and the server on the right. */
export function RacePicture({
  name,
  timeline: { rows, arrows },
  ending,
}: {
  name: string;
  timeline: Timeline;
  /** Goes in the row where the verdict was reached. */
  ending: ReactNode;
}): ReactNode {
  return (
    <>
      <div className={styles.lanes} aria-hidden>
        <b>The page</b>
        <b>The server</b>
      </div>
      <div
        // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- it is drawn, and is no file
        role="img"
        aria-label={`The requests and answers of ${name}. The same follows in words.`}
        className={styles.picture}
      >
        {rows.map(({ kind, page, server, tab }, index) => (
          <div key={index} className={styles.row} data-kind={kind} data-in-tab={tab}>
            {kind === 'ending' ? ending : <span>{inTab(page, tab)}</span>}
            {server && <span>{server}</span>}
          </div>
        ))}
        {arrows.map((arrow, index) => (
          <ArrowLine key={index} arrow={arrow} lastRow={rows.length - 1} />
        ))}
      </div>
      <details className={styles.words}>
        <summary>In words</summary>
        <ol aria-label={`What happened in ${name}`}>
          {rows.map(({ kind, words, tab }, index) => (
            <li key={index}>{kind === 'ending' ? ending : inTab(words, tab)}</li>
          ))}
        </ol>
      </details>
    </>
  );
}
