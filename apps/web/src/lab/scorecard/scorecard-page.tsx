import type { ReactNode } from 'react';
import { PageFrame } from '../page-frame';
import { ApiResults } from './api-results';
import { Chart } from './chart';
import { API_METHOD, METRICS, WEB_METHOD, type Results } from './results';
import measured from './results.json';
import styles from './scorecard.module.css';
import { Verdict } from './verdict';

const { web, api }: Results = measured;

export function ScorecardPage(): ReactNode {
  return (
    <PageFrame>
      <title>Scorecard · State Lab</title>
      <Verdict results={measured} />
      <h2>What each approach costs</h2>
      <p className="muted">
        {WEB_METHOD} Measured by <code>npm run bench</code> on {web.date}, on {web.machine}. A
        shorter bar is better, and a line marks the spread. Where two lines overlap, there is no
        difference to claim.
      </p>
      <div className={styles.charts}>
        {Object.entries(METRICS).map(([id, metric]) => (
          <Chart key={id} id={id} metric={metric} subjects={[...web.implementations, web.local]} />
        ))}
      </div>
      <h2>The API</h2>
      <p className="muted">
        {API_METHOD} Measured on {api.date}, on {api.machine}.
      </p>
      {api.sizes.map((size) => (
        <ApiResults key={`${size.database} ${size.users}`} size={size} />
      ))}
    </PageFrame>
  );
}
