import { describeContract } from '@state-lab/shared/contract';

describeContract('MSW', () => `${location.origin}/api`);
