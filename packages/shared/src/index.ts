export * from './http/endpoints';
export * from './http/problems';
export * from './http/read-request';
export * from './http/versions';
export * from './records/fields';
export * from './records/list';
export * from './records/user';
export * from './rules/folding';
