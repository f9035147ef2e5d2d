import { ProblemError } from '@state-lab/shared';
import type { Routes } from '../http/routes';

export const healthRoutes: Routes<'getHealth'> = {
  async getHealth(_input, { db }) {
    try {
      await db.selectFrom('state_lab_migrations').select('name').limit(1).execute();
    } catch {
      throw new ProblemError('unavailable', 'The database is not answering.');
    }
    return { status: 'ok' };
  },
};
