import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface TemporaryFolder extends Disposable {
  folder: string;
}

export function temporaryFolder(): TemporaryFolder {
  const folder = mkdtempSync(join(tmpdir(), 'state-lab-'));
  // A browser's helper processes can write to its profile for a moment after it has quit.
  return { folder, [Symbol.dispose]: () => rmSync(folder, { recursive: true, maxRetries: 10 }) };
}
