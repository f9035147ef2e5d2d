import type { ReactNode } from 'react';
import type { Connection } from '@/client/connection';
import type { Timings } from '@/client/timings';
import { createRequiredContext } from '@/state/hooks/required-context';

/** Tells an observer what happened, and gives the named parts of the state as they are now. */
export type Report = (event: string, state: Record<string, unknown>) => void;

/** These never change while a provider is mounted. */
export interface Environment {
  connection: Connection;
  timings: Timings;
  /** Present when someone is watching. State code is free to ignore it. */
  report?: Report | undefined;
}

export interface ProviderProps {
  environment: Environment;
  children: ReactNode;
}

/** For state code that reaches its connection through React and not through a store. */
export const [EnvironmentContext, useEnvironment] =
  createRequiredContext<Environment>('Environment');
