import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, beforeAll, beforeEach, vi } from 'vitest';
import { createHandlers } from '@/mocks/handlers';
import { mockServer } from './mock-server';

configure({ reactStrictMode: true, asyncUtilTimeout: 10_000 });
beforeAll(() => mockServer.listen({ onUnhandledRequest: 'error' }));
afterAll(() => mockServer.close());

beforeEach(() => {
  mockServer.resetHandlers(...createHandlers());
  localStorage.clear();
});

// MSW reports an unhandled request on the console, so this fails those too.
let complaints: string[] = [];
beforeEach(() => {
  complaints = [];
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...args) => {
      // Redux's development checks also warn whenever the machine is busy.
      if (!/InvariantMiddleware took/.test(`${args[0]}`)) {
        complaints.push(args.map(String).join(' '));
      }
    });
  }
});
afterEach(() => {
  cleanup();
  if (complaints.length > 0) throw new Error(`On the console: ${complaints.join('\n')}`);
});
