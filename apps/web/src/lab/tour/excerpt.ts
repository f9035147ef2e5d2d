import { libraries } from '@/dashboard/implementations';
import { cutDeclaration } from '../source/declarations';
import { files } from '../source/files';
import type { Cut, TourStep } from './steps';

/** Throws if a statement is missing, which a test would find. `folder` ends in a slash. */
export function excerptOf([path, ...openings]: Cut, folder = ''): string {
  const statements = openings.map((opening) => {
    const statement = cutDeclaration(files[folder + path] ?? '', opening);
    if (statement === undefined) throw new Error(`${folder + path} has no "${opening}".`);
    // The marks that tie a guard to its scenarios would only distract here.
    return statement.replace(/^ *\/\/ Scenario: .*\n| Scenario: [a-z, -]+/gm, '');
  });
  return statements.join('\n\n');
}

export function cutsOf({ cuts }: TourStep, id: string): Cut[] {
  const twin = libraries.find(({ hardened }) => hardened.id === id)?.textbook;
  return cuts[id] ?? cuts[twin?.id ?? ''] ?? [];
}
