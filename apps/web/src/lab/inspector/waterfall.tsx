import type { SentRequest } from '@state-lab/races';
import type { ReactNode } from 'react';
import styles from './inspector.module.css';

/** The axis covers at most this much of the latest activity. */
const MAX_SPAN = 10_000;
const MIN_SPAN = 200;
const MAX_ROWS = 40;
/** Longer than any retry delay, and shorter than a person takes to try again. */
const RETRY_WINDOW = 700;

interface Axis {
  start: number;
  end: number;
}

/** One axis for the requests of all panes, so that their bars can be compared. */
export function timeAxis(requests: SentRequest[], now: number): Axis {
  const last = Math.max(
    0,
    ...requests.map(({ sentAt, endedAt }) => endedAt ?? Math.max(now, sentAt)),
  );
  const starts = requests.map(({ sentAt }) => sentAt).filter((time) => time >= last - MAX_SPAN);
  const start = starts.length > 0 ? Math.min(...starts) : last - MAX_SPAN;
  return { start, end: Math.max(last, start + MIN_SPAN) };
}

const hasFailed = ({ state, status = 0 }: SentRequest, from: number): boolean =>
  state === 'failed' || state === 'lost' || status >= from;

function isRetry({ id, label, sentAt }: SentRequest, all: readonly SentRequest[]): boolean {
  const before = all.findLast((each) => each.id < id && each.label === label);
  const since = sentAt - (before?.endedAt ?? Infinity);
  return before !== undefined && hasFailed(before, 500) && since >= 0 && since < RETRY_WINDOW;
}

export function Waterfall({
  requests,
  axis: { start, end },
}: {
  requests: readonly SentRequest[];
  axis: Axis;
}): ReactNode {
  const percent = (time: number) => `${Math.max(0, ((time - start) / (end - start)) * 100)}%`;

  return (
    <>
      <p className={styles.axis}>
        <span>0</span> <span>{`${((end - start) / 1000).toFixed(1)} s`}</span>
      </p>
      <ol aria-label="Requests, newest first">
        {requests
          .slice(-MAX_ROWS)
          .toReversed()
          .map((request) => (
            <li
              key={request.id}
              className={styles.request}
              data-tone={hasFailed(request, 400) ? 'failed' : request.state}
              style={{
                '--from': percent(request.sentAt),
                '--to': percent(request.endedAt ?? end),
              }}
            >
              <span className="truncate" title={request.label}>
                {request.label}
              </span>{' '}
              <b>{`${isRetry(request, requests) ? 'retry ' : ''}${request.status ?? request.state}`}</b>
            </li>
          ))}
      </ol>
    </>
  );
}
