import { expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { createProbe } from './probe';

test.each(hardenedImplementations)('$name shows its state to the inspector', async (each) => {
  const probe = createProbe();
  const { driver } = await stageFor(each, { report: probe.report });
  const hasUser = () => JSON.stringify(probe.read().state ?? {}).includes('Aaliyah');

  driver.open('/users');
  await driver.see('A user in the state', hasUser, true);

  expect(probe.read().events.length).toBeGreaterThan(1);
});
