import { describeContract } from '@state-lab/shared/contract';
import { pino } from 'pino';
import { afterAll } from 'vitest';
import { startServer } from './server';
import { readSettings } from './settings';

const settings = readSettings({ PORT: '0', DATABASE_URL: ':memory:' });
const server = await startServer({ settings, logger: pino({ level: 'silent' }) });
afterAll(server.close);

describeContract('Express with SQLite', () => `${server.url}/api`);
