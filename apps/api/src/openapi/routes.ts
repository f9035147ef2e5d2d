import type { Routes } from '../http/routes';
import { createDocument } from './document';

let document: ReturnType<typeof createDocument> | undefined;

export const openApiRoutes: Routes<'getOpenApi'> = {
  getOpenApi: () => Promise.resolve((document ??= createDocument())),
};
