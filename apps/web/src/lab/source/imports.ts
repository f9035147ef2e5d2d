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

/** An implementation's own files, then all that they import through files that pass the test. */
export function filesUsedBy(
  files: Files,
  id: string,
  passes: (path: string) => boolean = () => true,
): string[] {
  const used = new Set(
    Object.keys(files).filter((path) => path.startsWith(`implementations/${id}/`)),
  );
  for (const path of used) {
    for (const imported of importsOf(files, path).filter(passes)) used.add(imported);
  }
  return [...used];
}
