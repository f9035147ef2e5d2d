import type { ReactNode } from 'react';
import styles from './race.module.css';
import type { Arrow, Timeline } from './timeline';

/** In hundredths of the gap between the page and the server, and in rows. */
function ArrowLine({ arrow, rows }: { arrow: Arrow; rows: number }): ReactNode {
  const { from, to, isAnswer, isCut, isOvertaken } = arrow;
  const reach = isCut || to === undefined ? 55 : 100;
  const [x1, x2] = isAnswer ? [100, 100 - reach] : [0, reach];
  const y = (row: number) => `${((row + 0.5) / rows) * 100}%`;
  const end = { x: `${x2}%`, y: y(to ?? rows - 1) };

  return (
    <g data-answer={isAnswer} data-late={isOvertaken} data-cut={isCut}>
      <line x1={`${x1}%`} y1={y(from)} x2={end.x} y2={end.y} />
      {isCut ? <text {...end}>✕</text> : to !== undefined && <circle cx={end.x} cy={end.y} r="3" />}
    </g>
  );
}

/** A sequence picture: time runs down, with the page on the left and the server on the right. */
export function RacePicture({
  name,
  timeline: { rows, arrows },
}: {
  name: string;
  timeline: Timeline;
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
        {rows.map(({ kind, page, server }, index) => (
          <div key={index} className={styles.row} data-kind={kind}>
            <span title={page}>{page}</span>
            {server && <span title={server}>{server}</span>}
          </div>
        ))}
        <svg>
          {arrows.map((arrow, index) => (
            <ArrowLine key={index} arrow={arrow} rows={rows.length} />
          ))}
        </svg>
      </div>
      <details className={styles.words}>
        <summary>In words</summary>
        <ol aria-label={`What happened in ${name}`}>
          {rows.map(({ words }, index) => (
            <li key={index}>{words}</li>
          ))}
        </ol>
      </details>
    </>
  );
}
