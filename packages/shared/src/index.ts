export * from './http/answer-headers';
export * from './http/changes';
export * from './http/cursor';
export * from './http/endpoint';
export * from './http/endpoints';
export * from './http/problems';
export * from './http/read-json';
export * from './http/read-request';
export * from './http/versions';
export * from './records/fields';
export * from './records/folding';
export * from './records/isolate';
export * from './records/list';
export * from './resources';
export * from './sandboxes/endpoints'; // Lab only
