import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, beforeAll, beforeEach, vi } from 'vitest';
import { mockServer } from './mock-server';

configure({ reactStrictMode: true });
beforeAll(() => mockServer.listen({ onUnhandledRequest: 'error' }));
afterAll(() => mockServer.close());

// MSW reports an unhandled request on the console, so this fails those too.
let complaints: string[] = [];
beforeEach(() => {
  complaints = [];
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...args) =>
      complaints.push(args.map(String).join(' ')),
    );
  }
});
afterEach(() => {
  cleanup();
  mockServer.resetHandlers();
  if (complaints.length > 0) throw new Error(`On the console: ${complaints.join('\n')}`);
});
