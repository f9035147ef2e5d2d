import { createRequiredContext } from '@/state/hooks/required-context';
import type { Environment } from './implementation';

/** For implementations that reach their connection through React and not through a store. */
export const [EnvironmentContext, useEnvironment] =
  createRequiredContext<Environment>('Environment');
