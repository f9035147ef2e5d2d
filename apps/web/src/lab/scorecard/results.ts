/** A median, between its quartiles or, for a ratio, the ends of its confidence interval. */
export interface Spread {
  median: number;
  low: number;
  high: number;
}

export interface Metric {
  title: string;
  unit: string;
  digits: number;
  method: string;
}

export const PAGE_TURNS = 151;

export const QUEUE_LENGTHS = [200, 2000] as const;

// The docs join the methods of one table's measures, so each sentence must stand by itself.
const RATIO = `A ratio is the median of ${PAGE_TURNS} rounds, with its 95% confidence interval.`;
const LINES = 'Blank lines, comments and tests are not counted.';
const JOURNEY = 'One fixed journey of 20 actions over every screen, on a good network.';
const PAINT =
  'From the event to the end of the frame that shows its result, with 25 rows and the CPU slowed 4 times.';
const QUEUE =
  'The CPU time of the page’s thread for 2,000 changes over that for 200, in three rounds. Ten would be linear.';
const HEAP =
  'The JavaScript heap after garbage collection, paging on through 11,000 users. One run.';
const DATA =
  'Data is a snapshot of the same heap, without compiled code and the internal objects of V8 and the browser.';

export const METRICS = {
  ownLines: { title: 'Own lines', unit: '', digits: 0, method: `${LINES} Own means its folder.` },
  pagingLines: {
    title: 'Pagination reducers',
    unit: '',
    digits: 0,
    method: `${LINES} The pagination reducers are what it uses of state/pagination/.`,
  },
  sharedLines: {
    title: 'Shared lines',
    unit: '',
    digits: 0,
    method: `${LINES} Shared lines are the other files that it uses of recipes/, sync/, state/ and client/.`,
  },
  script: {
    title: 'Gzipped JavaScript',
    unit: 'kB',
    digits: 1,
    method: 'JavaScript is every script of a first visit, which has all the screens.',
  },
  requests: { title: 'Requests', unit: '', digits: 0, method: JOURNEY },
  bytes: {
    title: 'Data sent and received',
    unit: 'kB',
    digits: 1,
    method: `${JOURNEY} Data is bodies only.`,
  },
  renders: {
    title: 'Renders',
    unit: '',
    digits: 0,
    method: `${JOURNEY} Renders are the commits of the shared views.`,
  },
  statusPaint: { title: 'Click to paint: a status change', unit: 'ms', digits: 1, method: PAINT },
  pagePaint: {
    title: 'Click to paint: a page seen before',
    unit: 'ms',
    digits: 1,
    method: `${PAINT} For a page, that frame has the last row. The date is stopped, so that no cached page expires.`,
  },
  overLocal: { title: 'Page turn, over local state', unit: '', digits: 2, method: RATIO },
  queueMaking: {
    title: 'Ten times the queue: making it',
    unit: '',
    digits: 1,
    method: `${QUEUE} Making a change is a press of + or − offline, stored and rendered.`,
  },
  queueSending: {
    title: 'Ten times the queue: sending it',
    unit: '',
    digits: 1,
    method: `${QUEUE} Sending lasts from reconnecting until the real API has taken the last.`,
  },
  heap100: { title: 'Heap after 100 pages', unit: 'MB', digits: 2, method: HEAP },
  heap1000: { title: 'Heap after 1,000 pages', unit: 'MB', digits: 2, method: HEAP },
  data100: { title: 'Data after 100 pages', unit: 'MB', digits: 2, method: DATA },
  data1000: { title: 'Data after 1,000 pages', unit: 'MB', digits: 2, method: DATA },
} satisfies Record<string, Metric>;

export type MetricId = keyof typeof METRICS;

export interface Measured {
  id: string;
  name: string;
  metrics: Partial<Record<string, Spread>>;
}

export interface Load {
  /** Requests a second. */
  rate: Spread;
  /** In milliseconds. */
  p99: Spread;
}

/** A search's slowest sort, direction and page. All three times are in milliseconds. */
export interface WorstSearch {
  query: string;
  time: Spread;
  /** Its first page by name. */
  byName: Spread;
  /** Reading one user meanwhile. */
  wait: Spread;
}

export interface ApiSize {
  database: string;
  users: number;
  /** The server's highest resident memory, in MB. */
  memory: number;
  ceiling: Load;
  requests: { name: string; load: Load; jsonServer?: Load; overFirstPage?: Spread }[];
  worstSearches: WorstSearch[];
}

/** What one way of searching took to meet one race. */
export interface RaceSearch {
  race: string;
  method: string;
  runs: Spread;
  seconds: Spread;
  /** The rounds in which it gave up. They count with what they had taken by then. */
  misses: number;
}

interface Run {
  date: string;
  machine: string;
}

/** What `npm run bench` writes to results.json. */
export interface Results {
  web: Run & { implementations: Measured[]; local: Measured };
  races: Run & { searches: RaceSearch[] };
  api: Run & { sizes: ApiSize[] };
}

export const WEB_METHOD =
  'Production builds in Chromium, with the implementations taking turns. Each figure is a median, with its quartiles where they differ. "Local state" is the same view over useState, with no network, cache or URL.';

export const API_METHOD =
  'The built server with its default settings, over 8 connections on loopback. PostgreSQL shares the same cores. The ceiling is a bare Express route that returns a constant page. json-server 0.17 holds the same users; it has no summary, so it is asked for one count. The servers take turns, three times over.';

export const WORST_SEARCH_METHOD =
  'Each search is timed, one request at a time, in every sort and direction at five pages from the first to past the end. The three slowest are timed 15 times more, in turn with its first page by name. The wait is the time to read one user while another client repeats the slowest.';
