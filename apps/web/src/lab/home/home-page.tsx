import type { ReactNode } from 'react';
import { hrefOf } from '@/dashboard/addresses';
import { libraries } from '@/dashboard/implementations';
import { Legend } from '../matrix/legend';
import { playUrl } from '../matrix/links';
import type { Runs } from '../matrix/matrix';
import matrix from '../matrix/matrix.json';
import { CauseTable } from '../matrix/matrix-table';
import { PageFrame } from '../page-frame';
import styles from './home.module.css';

/** It loses data, and anyone has clicked that fast. */
const FEATURED = 'rapid-quantity';

const { outcomes }: Runs = matrix;

export function HomePage(): ReactNode {
  return (
    <PageFrame>
      <h1>One React dashboard, written four ways</h1>
      <p className={styles.lead}>
        State Lab is a reference for state management: the same users, shop and catalogue on one
        Express API, in each approach. Run them, read them side by side, and see what breaks on a
        bad network.
      </p>
      <ul className={styles.approaches} aria-label="Dashboards">
        {libraries.map(({ name, hardened, textbook }) => (
          <li key={name} className="card" style={{ '--accent': hardened.colour }}>
            <a href={hrefOf(`/${(textbook ?? hardened).id}/users`)}>{name}</a>
            <p className="muted">{hardened.summary}</p>
            {textbook && (
              <a href={hrefOf(`/${hardened.id}/users`)} aria-label={`Hardened version of ${name}`}>
                Hardened version
              </a>
            )}
          </li>
        ))}
      </ul>
      <p className="muted">
        A name opens the plain, textbook code. Hardened adds guards for a bad network.
      </p>
      <section className={`card ${styles.featured}`} aria-label="The code">
        <p>
          <b>How does this look in each?</b>
          <span className="muted">
            Seven steps, from loading a page to the cart, with the code side by side.
          </span>
        </p>
        <a className="button primary" href={hrefOf('/tour')}>
          Take the tour
        </a>
      </section>
      <section className={`card ${styles.featured}`} aria-label="Start here">
        <p>
          <b>Click + quickly, and the cart keeps the wrong number.</b>
          <span className="muted">Watch that race in the textbook code of:</span>
        </p>
        {matrix.columns.map(
          ({ name, textbook }, column) =>
            outcomes[textbook]?.[FEATURED] === 'lost' && (
              <a key={name} className="button" href={playUrl(FEATURED, matrix, column)}>
                <span aria-hidden>▶</span>
                {name}
              </a>
            ),
        )}
      </section>
      <h2>Which bugs does each leave to you?</h2>
      <p>
        <b>Pick a cell to watch it happen.</b> It is the textbook version’s worst outcome for that
        cause. A small fix ends the silent losses: <a href={hrefOf('/scorecard')}>the verdict</a>{' '}
        says what that costs, and has every scenario.
      </p>
      <CauseTable matrix={matrix} />
      <Legend />
    </PageFrame>
  );
}
