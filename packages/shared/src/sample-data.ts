export { sampleCategories, sampleOffers, sampleProducts } from './catalogue/sample-data';
export { generateUser, sampleUsers, type SampleUser } from './users/sample-data';
