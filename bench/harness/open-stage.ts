import { getImplementation } from '@/dashboard/implementations';
import { createStage, type Stage } from '@/scenarios/driver/stage';

type Options = Partial<Parameters<typeof createStage>[0]> & { hidden?: boolean };

export async function openStage(
  id: string,
  { hidden = false, ...options }: Options = {},
): Promise<Stage> {
  const implementation = getImplementation(id);
  const container = document.body.appendChild(
    Object.assign(document.createElement('div'), { hidden }),
  );
  const stage = await createStage({ ...options, implementation, container });
  return { ...stage, close: () => stage.close().then(() => container.remove()) };
}
