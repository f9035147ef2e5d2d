import { libraries } from '@/dashboard/implementations';
import { cutDeclaration, importLines } from '../source/declarations';
import { files } from '../source/files';
import type { Cut, TourStep } from './steps';

const GAP = '// …';

const squeezed = (code: string): string => code.replace(/\s/g, '');

/** Throws if a statement is missing, which a test would find. `folder` ends in a slash. */
export function excerptOf([path, ...openings]: Cut, folder = ''): string {
  const source = files[folder + path] ?? '';
  const statements = openings.map((opening) => {
    const statement = cutDeclaration(source, opening);
    if (statement === undefined) throw new Error(`${folder + path} has no "${opening}".`);
    return statement;
  });

  const afterImports = source.split('\n').slice(importLines(source)?.to);
  let rest = squeezed(afterImports.join(''));
  const parts = statements.flatMap((statement) => {
    const at = rest.indexOf(squeezed(statement));
    rest = rest.slice(at + squeezed(statement).length);
    return at === 0 ? [statement] : [GAP, statement];
  });
  return (
    [...parts, ...(rest ? [GAP] : [])]
      .join('\n')
      // The marks that tie a guard to its scenarios would only distract here.
      .replace(/^ *\/\/ Scenario: .*\n| Scenario: [a-z, -]+/gm, '')
  );
}

export function cutsOf({ cuts }: TourStep, id: string): Cut[] {
  const twin = libraries.find(({ hardened }) => hardened.id === id)?.textbook;
  return cuts[id] ?? cuts[twin?.id ?? ''] ?? [];
}
