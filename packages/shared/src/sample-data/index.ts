export { generateUser, sampleUsers, type SampleUser } from './users';
