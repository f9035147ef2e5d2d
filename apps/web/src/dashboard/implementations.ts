import type { Implementation } from '@/implementations/implementation';

export interface Registration {
  /** Its folder's name, and the first segment of its URLs. */
  id: string;
  name: string;
  summary: string;
  colour: string;
  load: () => Promise<Implementation>;
}

/** The routes, the lab and the tests all follow from this list. */
export const implementations: Registration[] = [
  {
    id: 'redux',
    name: 'Redux Toolkit',
    summary: 'One normalized store',
    colour: 'light-dark(#6538c4, #bba2ff)',
    load: () => import('@/implementations/redux'),
  },
  {
    id: 'reducer',
    name: 'useReducer',
    summary: 'Small reusable reducers',
    colour: 'light-dark(#066b84, #5fd3ea)',
    load: () => import('@/implementations/reducer'),
  },
  {
    id: 'query',
    name: 'TanStack Query',
    summary: 'A cache of server data',
    colour: 'light-dark(#b4286a, #ff9ac4)',
    load: () => import('@/implementations/query'),
  },
];

export const findImplementation = (id: string | undefined): Registration | undefined =>
  implementations.find((each) => each.id === id);
