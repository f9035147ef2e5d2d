import type { Routes } from '../http/routes';
import * as categories from './category-store';

export const categoryRoutes: Routes<'listCategories'> = {
  listCategories: async (_input, { db }) => ({ items: await categories.list(db) }),
};
