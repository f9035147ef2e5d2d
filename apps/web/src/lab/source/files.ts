const modules = import.meta.glob<string>(
  ['../../{implementations,sync,state,client,ui}/**/*.{ts,tsx}', '!**/*.test.*'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

const recipes = import.meta.glob<string>('../../../../../recipes/*/*.{ts,tsx}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The real source, as it was at build time, by its path under `src/` or from `recipes/` on. */
export const files: Record<string, string> = Object.fromEntries(
  Object.entries({ ...modules, ...recipes }).map(([path, text]) => [
    path.replace(/^(\.\.\/)+/, ''),
    text,
  ]),
);
