// Results as text, for both the scorecard and the docs' tables.
import type { ApiSize, Load, Spread } from './results';

export const formatNumber = (value: number, digits: number): string =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export function formatSpread({ median, low, high }: Spread, digits: number): string {
  const [middle, from, to] = [median, low, high].map((value) => formatNumber(value, digits));
  return from === to ? `${middle}` : `${middle} (${from}–${to})`;
}

const formatFigure = (spread: Spread): string => formatSpread(spread, spread.median < 100 ? 1 : 0);

/** The API's results at one size as a table, headings first. */
export function apiTable({ ceiling, requests }: ApiSize): string[][] {
  const hasPeer = requests.some(({ jsonServer }) => jsonServer);
  const row = (name: string, { rate, p99 }: Load, peer?: Load) => [
    name,
    formatFigure(rate),
    formatFigure(p99),
    `${formatNumber(rate.median / ceiling.rate.median, 3)}×`,
    ...(hasPeer ? [peer ? `${formatNumber(rate.median / peer.rate.median, 0)}×` : '–'] : []),
  ];
  const headings = ['Request', 'Requests a second', 'p99, ms', 'Of the ceiling'];
  return [
    hasPeer ? [...headings, 'Over json-server'] : headings,
    row('The ceiling', ceiling),
    ...requests.map(({ name, load, jsonServer, overFirstPage }) =>
      row(
        overFirstPage
          ? `${name}: ${formatSpread(overFirstPage, 2)} of the first page’s rate`
          : name,
        load,
        jsonServer,
      ),
    ),
  ];
}

export function worstSearchTable({ worstSearches }: ApiSize): string[][] {
  return [
    ['A search at its slowest', 'Time, ms', 'By name, ms', 'Over by name', 'Wait beside it, ms'],
    ...worstSearches.map(({ query, time, byName, wait }) => [
      query,
      formatFigure(time),
      formatFigure(byName),
      `${formatNumber(time.median / byName.median, 2)}×`,
      formatFigure(wait),
    ]),
  ];
}
