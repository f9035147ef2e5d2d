import { hrefOf } from '@/dashboard/addresses';
import type { Registration } from '@/dashboard/implementations';
import type { Matrix } from './matrix';

export const labUrl = (setup: Record<string, string>): string =>
  hrefOf(`/compare?${new URLSearchParams(setup)}`.replaceAll('%2C', ','));

export const smallFixOf = ({ recipes: folder }: Registration): string =>
  `recipes/${folder}/small-fix.patch`;

/** Plays a scenario in a library's textbook version, beside its hardened one. */
export function playUrl(scenario: string, { columns }: Matrix, column: number): string {
  const { textbook, hardened } = columns[column] ?? {};
  return labUrl({ panes: [textbook, hardened].join(), scenario, play: 'on' });
}
