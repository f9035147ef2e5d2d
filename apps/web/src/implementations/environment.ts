import type { ReactNode } from 'react';
import type { Connection } from '@/client/connection';
import type { Timings } from '@/client/timings';
import { createRequiredContext } from '@/state/hooks/required-context';

// Tells the inspector what happened, and gives the named parts of the state. // Lab only
export type Report = (event: string, state: Record<string, unknown>) => void; // Lab only

/** These never change while a provider is mounted. */
export interface Environment {
  connection: Connection;
  timings: Timings;
  report?: Report | undefined; // Lab only
}

export interface ProviderProps {
  environment: Environment;
  children: ReactNode;
}

/** For state code that reaches its connection through React and not through a store. */
export const [EnvironmentContext, useEnvironment] =
  createRequiredContext<Environment>('Environment');
