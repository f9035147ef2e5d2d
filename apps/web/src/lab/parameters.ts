/** The names in the lab's URL. They are apart from its schema, which would bring the lab with it. */
export const LAB_PARAMETERS = [
  'panes',
  'linked',
  'latency',
  'jitter',
  'reorder',
  'fail',
  'lose',
  'seed',
  'offline',
  'feed',
  'hold',
  'inspector',
  'tool',
  'scenario',
  'play',
  'source',
] as const;
