import type { Setup } from '../setup';

const GOOD = {
  latency: 0,
  jitter: 0,
  reorder: 0,
  fail: 0,
  lose: 0,
  offline: 'off',
  feed: 'working',
  hold: 'nothing',
} as const;

export const PRESETS: Record<string, Partial<Setup>> = {
  Good: GOOD,
  Slow: { ...GOOD, latency: 1200, jitter: 300 },
  'Out of order': { ...GOOD, latency: 200, jitter: 800, reorder: 40 },
  Flaky: { ...GOOD, latency: 200, jitter: 300, fail: 25, lose: 15 },
  Terrible: { ...GOOD, latency: 800, jitter: 1500, reorder: 30, fail: 30, lose: 25 },
};

export const matchesPreset = (setup: Record<string, unknown>, preset: Partial<Setup>): boolean =>
  Object.entries(preset).every(([name, value]) => setup[name] === value);

export const isGoodNetwork = (setup: Setup): boolean => matchesPreset(setup, GOOD);
