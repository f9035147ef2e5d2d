import { files } from './files';

const LIBRARIES = ['@reduxjs/toolkit', 'react-redux', '@tanstack/react-query'];

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** What makes a recipe's test run in another project, even an empty one. */
export function commandsFor(recipe: string, test: string): string {
  const code = `${files[recipe]}${files[test]}`;
  const libraries = LIBRARIES.filter((name) => code.includes(`from '${name}`));
  return [
    'npm pack -w packages/races --pack-destination ../my-app  # in State Lab',
    'cd ../my-app',
    ['npm install react react-dom', ...libraries].join(' '),
    'npm install -D vitest jsdom msw@2 @testing-library/react @testing-library/dom ./state-lab-races-*.tgz',
    `npx vitest run --environment jsdom ${nameOf(test)}`,
  ].join('\n');
}
