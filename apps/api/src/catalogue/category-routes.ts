import { checkNewCategory, checkUnversioned, planDeletion } from '@state-lab/shared';
import type { Routes } from '../http/routes';
import * as categories from './category-store';
import * as products from './product-store';

export const categoryRoutes: Routes<'listCategories' | 'createCategory' | 'deleteCategory'> = {
  listCategories: async (_input, { db }) => ({ items: await categories.list(db) }),

  async createCategory({ body }, { db, announce }) {
    checkNewCategory(await categories.lockTree(db), body.parentId);
    announce({ topic: 'catalogue' });
    return categories.create(db, body);
  },

  async deleteCategory({ params, conditions }, { db, announce }) {
    const { ids, parentId } = planDeletion(await categories.lockTree(db), params.id);
    checkUnversioned(conditions, { exists: true });
    await products.move(db, ids, parentId);
    await categories.removeAll(db, ids);
    announce({ topic: 'catalogue' });
  },
};
