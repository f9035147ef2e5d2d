import {
  checkUnversioned,
  sandboxNotFound,
  type ResourceEndpointName,
  type sandboxEndpoints,
} from '@state-lab/shared';
import type { PathParams, RequestHandler, WebSocketHandler } from 'msw';
import { bindRoutes, type MockRoutes } from '../bind-routes';
import { bindChanges, linkTo } from '../changes';
import { createData, type MockData } from '../data';

const PREFIX = '/api/sandboxes/:sandboxId';
const feed = linkTo(PREFIX);

export function sandboxHandlers(
  resourceRoutes: MockRoutes<ResourceEndpointName>,
  main: MockData,
): (RequestHandler | WebSocketHandler)[] {
  const sandboxes = new Map<string, MockData>();

  const sandboxRoutes: MockRoutes<keyof typeof sandboxEndpoints> = {
    createSandbox() {
      const id = crypto.randomUUID();
      sandboxes.set(id, createData());
      return { id };
    },
    deleteSandbox({ params, conditions }) {
      const { listeners } = sandboxOf({ sandboxId: params.id });
      checkUnversioned(conditions, { exists: true });
      for (const { client } of listeners) client.close();
      sandboxes.delete(params.id);
    },
  };

  function sandboxOf({ sandboxId }: PathParams): MockData {
    const data = sandboxes.get(String(sandboxId));
    if (!data) throw sandboxNotFound();
    return data;
  }

  return [
    ...bindRoutes('/api', sandboxRoutes, () => main),
    ...bindRoutes(PREFIX, resourceRoutes, sandboxOf),
    bindChanges(feed, ({ sandboxId }) => sandboxes.get(String(sandboxId))),
  ];
}
