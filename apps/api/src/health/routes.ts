import type { Routes } from '../http/routes';

export const healthRoutes: Routes<'getHealth'> = {
  async getHealth(_input, { db }) {
    await db.selectFrom('state_lab_migrations').select('name').limit(1).execute();
    return { status: 'ok' };
  },
};
