export * from './catalogue/sample-data';
export * from './shop/sample-data';
export * from './users/sample-data';
