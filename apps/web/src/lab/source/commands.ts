import { devDependencies as rootTools } from '../../../../../package.json';
import { devDependencies as webTools } from '../../../package.json';
import { isTest, specifiersIn } from './recipes';

const KIT = '@state-lab/races';
const TOOLS: Record<string, string> = { ...rootTools, ...webTools };

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

const packagesOf = (paths: string[]): string[] =>
  paths
    .flatMap(specifiersIn)
    .flatMap((each) => /^(@[\w-]+\/)?[\w-]+(?=\/|$)/.exec(each)?.[0] ?? []);

/**
 * Copies a recipe's files to another project, even an empty one, and runs its test there. It starts in a
 * clone where nothing need be installed. Test tools keep our major versions, as later ones need a later Node.js.
 */
export function commandsFor(paths: string[]): string {
  const packages = new Set([...packagesOf(paths), 'jsdom']);
  const hasKit = packages.delete(KIT);
  const libraries = [...packages].filter((name) => !(name in TOOLS));
  const tools = [...packages].flatMap((name) => {
    const major = TOOLS[name]?.match(/\d+/)?.[0];
    return major ? `${name}@${major}` : [];
  });

  return [
    ...[...new Set(paths.map(folderOf))].flatMap((folder) => [
      `mkdir -p ../my-app/src/${folder}`,
      `cp ${paths.filter((path) => folderOf(path) === folder).join(' ')} ../my-app/src/${folder}`,
    ]),
    hasKit && 'node scripts/ensure.js installed',
    hasKit && 'npm pack -w packages/races --pack-destination ../my-app',
    'cd ../my-app',
    'test -f package.json || npm init -y',
    libraries.length > 0 && `npm install ${libraries.join(' ')}`,
    `npm install -D ${tools.join(' ')}${hasKit ? ' ./state-lab-races-*.tgz' : ''}`,
    `npx vitest run --environment jsdom src/${paths.find(isTest)}`,
  ]
    .filter(Boolean)
    .join('\n');
}
