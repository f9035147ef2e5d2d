import type { Registration } from '@/dashboard/implementations';
import { scenarioGroups } from '@/scenarios/all-scenarios';
import type { Scenario } from '@/scenarios/scenario';
import { files } from './files';
import { filesUsedBy, importsOf } from './imports';
import { marksIn, type Lines, type Mark } from './marks';

/** A file, and the lines in it to draw the eye to. */
export interface Excerpt {
  path: string;
  lines?: Lines;
}

interface Feature {
  name: string;
  /** Matched against paths inside any implementation's folder, best first. */
  paths: RegExp[];
  /** Shown first among the shared files. */
  shared?: string[];
}

const PAGINATION: Feature = {
  name: 'Pagination',
  paths: [
    /^orders\/orders\.tsx/,
    /^orders\//,
    /^shop\/(products|use-shop)/,
    /^users\/users-screen/,
  ],
  shared: [
    'pagination/list-reducer',
    'pagination/pagination',
    'list-query',
    'hooks/use-list-url',
  ].map((name) => `state/${name}.ts`),
};

export const FEATURES: Record<string, Feature> = {
  pagination: PAGINATION,
  users: {
    name: 'Users',
    paths: [/^users\/users-(slice|queries|api)/, /^users\/users-screen/, /^users\//],
  },
  cart: {
    name: 'Cart',
    paths: [/^cart\/cart-(slice|api|queries)/, /^cart\/cart-provider/, /^cart\//],
  },
  profile: {
    name: 'Profile editor',
    paths: [/^profile\//],
    shared: ['state/profile/machine.ts', 'state/hooks/use-profile-editor.ts'],
  },
  catalogue: { name: 'Catalogue', paths: [/^catalogue\/catalogue-screen/, /^catalogue\//] },
  requests: {
    name: 'Fetching, caching and retries',
    paths: [/use-fetch|query-client|^requests\/api/, /^requests\//],
  },
  changes: {
    name: 'Change feed',
    paths: [/^changes\//],
    shared: ['client/change-feed.ts'],
  },
};

/** Where to look in an implementation that has no guard of its own for a group's scenario. */
const FEATURE_OF_GROUP: Record<string, string[]> = {
  Lists: ['requests', 'users'],
  'Load more': ['pagination'],
  Cart: ['cart'],
  Profile: ['profile'],
  'Catalogue and feed': ['catalogue', 'changes'],
  'Offline, reloads and tabs': ['cart'],
  Leaving: ['cart', 'users', 'catalogue'],
};

export function filesOfFeature({ paths }: Pick<Feature, 'paths'>, id: string): string[] {
  const folder = `implementations/${id}/`;
  const own = Object.keys(files).filter((path) => path.startsWith(folder));
  return [
    ...new Set(
      paths.flatMap((pattern) => own.filter((path) => pattern.test(path.slice(folder.length)))),
    ),
  ];
}

export function sharedFilesOf(feature: Feature, ids: string[]): string[] {
  const imported = ids
    .flatMap((id) => filesOfFeature(feature, id))
    .flatMap((path) => importsOf(files, path));
  return [
    ...new Set([
      ...(feature.shared ?? []),
      ...imported.filter((path) => /^(state|sync|recipes)\//.test(path)).toSorted(),
    ]),
  ];
}

export const guardsIn = (path: string): (Excerpt & Mark)[] =>
  marksIn(files[path] ?? '').map((mark) => ({ ...mark, path }));

/** A dashboard hands these to every implementation, so none imports them. */
const GIVEN = ['client/api-client.ts', 'ui/shell/leave-prompt.tsx'];

/** Those in its own folder come first, then those in the shared code that it uses. */
export const guardsOf = (scenarioId: string, id: string): Excerpt[] =>
  [...filesUsedBy(files, id), ...GIVEN]
    .flatMap(guardsIn)
    .filter(({ scenarios }) => scenarios.includes(scenarioId));

/** The library's own recipe for a scenario, or else one that suits any library. */
export const recipeOf = (
  { recipes = [] }: Scenario,
  { recipes: folder }: Registration,
): string | undefined =>
  recipes
    .flatMap((name) =>
      [`${folder}/${name}`, `any/${name}`, name].map((each) => `recipes/${each}.ts`),
    )
    .find((path) => path in files);

export function filesNear(scenarioId: string, id: string): string[] {
  const group = Object.entries(scenarioGroups).find(([, members]) =>
    members.some((each) => each.id === scenarioId),
  )?.[0];
  const paths = FEATURE_OF_GROUP[group ?? '']?.flatMap((name) => featureOf(name)[1].paths) ?? [];
  return filesOfFeature({ paths }, id);
}

export const featureOf = (subject: string | undefined): [string, Feature] =>
  Object.entries(FEATURES).find(([id]) => id === subject) ?? ['pagination', PAGINATION];
