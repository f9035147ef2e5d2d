import type { ComponentType, FunctionComponent } from 'react';
import type { ProviderProps } from '@/implementations/environment';

/** What an implementation's `index.ts` exports. */
export interface Implementation {
  /** Owns all the state. It stays mounted while the screens come and go. */
  Provider: ComponentType<ProviderProps>;
  CartCount: ComponentType;
  UsersScreen: ComponentType;
  /** Without an id, it makes a new user. */
  ProfileScreen: FunctionComponent<{ id?: number }>;
  ShopScreen: ComponentType;
  CatalogueScreen: ComponentType;
}

export interface Registration {
  /** Its folder's name, and the first segment of its URLs. */
  id: string;
  name: string;
  summary: string;
  colour: string;
  /** Its folder in `recipes/`. */
  recipes?: string;
  /** A textbook version names its hardened twin. It follows its library's docs, and may fail. */
  textbookOf?: string;
  load: () => Promise<Implementation>;
}

const GREY = 'light-dark(#5a6274, #aab2c4)';

/** The routes, the lab and the tests all follow from this list. The first three are the default panes. */
export const implementations: Registration[] = [
  {
    id: 'redux',
    name: 'Redux Toolkit',
    summary: 'One normalized store',
    colour: 'light-dark(#6538c4, #bba2ff)',
    recipes: 'redux',
    load: () => import('@/implementations/redux'),
  },
  {
    id: 'reducer',
    name: 'useReducer',
    summary: 'Reusable pagination reducers',
    colour: 'light-dark(#066b84, #5fd3ea)',
    recipes: 'react',
    load: () => import('@/implementations/reducer'),
  },
  {
    id: 'query',
    name: 'TanStack Query',
    summary: 'A cache of server data',
    colour: 'light-dark(#b4286a, #ff9ac4)',
    recipes: 'tanstack-query',
    load: () => import('@/implementations/query'),
  },
  {
    id: 'rtk-query',
    name: 'RTK Query',
    summary: 'A cache inside a Redux store',
    colour: 'light-dark(#2447b8, #96b4ff)',
    recipes: 'rtk-query',
    load: () => import('@/implementations/rtk-query'),
  },
  {
    id: 'redux-textbook',
    name: 'Redux Toolkit (textbook)',
    summary: 'As its docs teach it',
    colour: GREY,
    textbookOf: 'redux',
    load: () => import('@/implementations/redux-textbook'),
  },
  {
    id: 'usestate',
    name: 'useReducer (textbook)',
    summary: 'As React’s docs teach it',
    colour: GREY,
    textbookOf: 'reducer',
    load: () => import('@/implementations/usestate'),
  },
  {
    id: 'query-textbook',
    name: 'TanStack Query (textbook)',
    summary: 'As its docs teach it',
    colour: GREY,
    textbookOf: 'query',
    load: () => import('@/implementations/query-textbook'),
  },
  {
    id: 'rtk-query-textbook',
    name: 'RTK Query (textbook)',
    summary: 'As its docs teach it',
    colour: GREY,
    textbookOf: 'rtk-query',
    load: () => import('@/implementations/rtk-query-textbook'),
  },
];

/** These follow every rule, and pass every scenario. */
export const hardenedImplementations = implementations.filter(({ textbookOf }) => !textbookOf);

export interface Library {
  name: string;
  hardened: Registration;
  textbook: Registration | undefined;
  members: Registration[];
}

/** Wherever implementations are listed, they are grouped like this. */
export const libraries: Library[] = hardenedImplementations.map((hardened) => {
  const textbook = implementations.find(({ textbookOf }) => textbookOf === hardened.id);
  const members = textbook ? [hardened, textbook] : [hardened];
  return { name: hardened.name, hardened, textbook, members };
});

export const findImplementation = (id: string | undefined): Registration | undefined =>
  implementations.find((each) => each.id === id);

export function getImplementation(id: string): Registration {
  const found = findImplementation(id);
  if (found) return found;
  const ids = implementations.map((each) => each.id).join(', ');
  throw new Error(`There is no implementation "${id}". The ids are ${ids}.`);
}
