const modules = import.meta.glob<string>(
  [
    '../../{implementations,sync,state,client,ui}/**/*.{ts,tsx}',
    '!../../**/*.test.*',
    '../../../../../recipes/*/*.{ts,tsx,patch}',
    '../../../../../packages/shared/src/{users/schemas,users/endpoints,shop/pricing}.ts',
  ],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/** The real source, as it was at build time, by its path under `src/` or else from the repository's root. */
export const files: Record<string, string> = Object.fromEntries(
  Object.entries(modules).map(([path, text]) => [path.replace(/^(\.\.\/)+/, ''), text]),
);
