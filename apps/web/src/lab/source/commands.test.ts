import { expect, test } from 'vitest';
import { commandsFor } from './commands';
import { files } from './files';

const tests = Object.keys(files).filter((path) => /^recipes\/(?!pagination).*\.test\./.test(path));

test.each(tests)('the commands install every package that %s needs', (path) => {
  const recipe = path.replace(/test\.tsx?$/, 'ts');
  const words = commandsFor(recipe, path).split(/\s|@2/);
  const imports = `${files[recipe]}${files[path]}`.matchAll(/ from '((?:@[\w-]+\/)?[\w-]+)/g);
  const missing = [...imports].map(([, name]) => name).filter((name) => !words.includes(name));
  expect(missing.filter((name) => name !== '@state-lab/races')).toEqual([]);
});
