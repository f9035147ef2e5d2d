export { sampleCategories, sampleOffers, sampleProducts } from './catalogue';
export { generateUser, sampleUsers, type SampleUser } from './users';
