import type { ReactNode } from 'react';
import { Legend } from '../matrix/legend';
import { playUrl } from '../matrix/links';
import matrix from '../matrix/matrix.json';
import { MatrixTable } from '../matrix/matrix-table';
import { PageFrame } from '../page-frame';
import styles from './home.module.css';

/** Every textbook version fails it, it loses data, and anyone has clicked that fast. */
const FEATURED = 'rapid-quantity';

export function HomePage(): ReactNode {
  return (
    <PageFrame>
      <h1>Which bugs does your state library leave to you?</h1>
      <p className={styles.lead}>
        State Lab runs one React dashboard, written with each library, on a bad network: watch a
        race break it, see why, and take the fix and its test.
      </p>
      <section className={`card ${styles.featured}`} aria-label="Start here">
        <p>
          <b>Start here: click + quickly, and the cart keeps the wrong number.</b>
          <span className="muted">
            It happens in every library, used as its docs teach. Watch it in:
          </span>
        </p>
        {matrix.columns.map(
          ({ name, textbook }, column) =>
            textbook && (
              <a key={name} className="button primary" href={playUrl(FEATURED, matrix, column)}>
                <span aria-hidden>▶</span>
                {name}
              </a>
            ),
        )}
      </section>
      <Legend />
      <MatrixTable matrix={matrix} />
    </PageFrame>
  );
}
