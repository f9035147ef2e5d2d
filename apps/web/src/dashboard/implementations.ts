import type { Implementation } from '@/implementations/implementation';

export interface Registration {
  /** Its folder's name, and the first segment of its URLs. */
  id: string;
  name: string;
  summary: string;
  colour: string;
  /** The control group, which is allowed to fail. */
  isBaseline?: boolean;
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
  {
    id: 'usestate',
    name: 'useState (baseline)',
    summary: 'The usual first attempt. Not for copying',
    colour: 'light-dark(#5a6274, #aab2c4)',
    isBaseline: true,
    load: () => import('@/implementations/usestate'),
  },
];

export const mainImplementations = implementations.filter(({ isBaseline }) => !isBaseline);

export const findImplementation = (id: string | undefined): Registration | undefined =>
  implementations.find((each) => each.id === id);
