type Files = Record<string, string>;

export const PAGINATION_REDUCER = 'state/pagination/list-reducer.ts';

/** The files that one file imports. An import of types alone runs no code, so by default it is left out. */
export function importsOf(files: Files, path: string, { withTypes = false } = {}): string[] {
  const statements = files[path]?.matchAll(/^(?:import|export) (type )?[^;=(]*? from '([^']+)';/gm);
  return [...(statements ?? [])].flatMap(([, isType, source = '']) => {
    if (isType && !withTypes) return [];
    const target = source.startsWith('.')
      ? new URL(source, `file:///${path}`).pathname.slice(1)
      : source.replace(/^@\/?/, '');
    return [`${target}.ts`, `${target}.tsx`].filter((candidate) => candidate in files);
  });
}

/** These files, then all that they lead to. */
export function withImports(paths: string[], importsIn: (path: string) => string[]): string[] {
  const found = new Set(paths);
  for (const path of found) {
    for (const imported of importsIn(path)) found.add(imported);
  }
  return [...found];
}

/** An implementation's own files, then all that they import through files that pass the test. */
export function filesUsedBy(
  files: Files,
  id: string,
  passes: (path: string) => boolean = () => true,
): string[] {
  const own = Object.keys(files).filter((path) => path.startsWith(`implementations/${id}/`));
  return withImports(own, (path) => importsOf(files, path).filter(passes));
}
