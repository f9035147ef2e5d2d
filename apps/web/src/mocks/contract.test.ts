import { describeContract } from '@state-lab/shared/contract';
import { beforeEach } from 'vitest';
import { mockServer } from '../../test/mock-server';
import { createHandlers, unknownRouteHandler } from './handlers';

beforeEach(() => mockServer.resetHandlers(...createHandlers(), unknownRouteHandler));

describeContract('MSW', () => `${location.origin}/api`);
