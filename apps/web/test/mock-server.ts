import { setupServer } from 'msw/node';

/** setup.ts gives it the API's handlers, over fresh data, before each test. */
export const mockServer = setupServer();
