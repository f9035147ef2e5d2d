import { describeContract } from '@state-lab/shared/contract';
import { afterAll } from 'vitest';
import { serve } from '../test/servers';

const server = await serve();
afterAll(server.close);

describeContract('Express with SQLite', () => `${server.url}/api`);
