import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveForTest, temporaryFolder } from '../../test/servers';

/** Serves a build whose files all have this content and this time. */
async function serveRelease(content, time) {
  const webRoot = temporaryFolder();
  mkdirSync(join(webRoot, 'assets'));
  for (const file of ['index.html', 'icon.svg', 'assets/main.js']) {
    writeFileSync(join(webRoot, file), content);
    utimesSync(join(webRoot, file), new Date(time), new Date(time));
  }
  return (await serveForTest({}, { webRoot })).url;
}

test.each([
  ['an older time', '2020-01-01'],
  ['the same time and size, as npm packs them', '2021-01-01'],
])('after a rollback to files with %s, a reload gets the running release', async (_, time) => {
  const withdrawn = await serveRelease('release 2', '2021-01-01');
  const running = await serveRelease('release 1', time);

  for (const path of ['/redux/users/42', '/', '/index.html', '/icon.svg']) {
    const { headers } = await fetch(withdrawn + path);
    for (const validator of [
      { 'If-None-Match': headers.get('ETag') ?? '"none"' },
      { 'If-Modified-Since': new Date('2021-01-01').toUTCString() },
    ]) {
      // As a reload does. Left alone, `fetch` would add "no-cache", which rules out a 304.
      const response = await fetch(running + path, {
        headers: { ...validator, 'Cache-Control': 'max-age=0' },
      });
      expect([path, await response.text()]).toEqual([path, 'release 1']);
      expect(response.headers.get('Cache-Control')).toBe('public, max-age=0');
    }
  }
});

test('a script is cached for good', async () => {
  const { headers } = await fetch(`${await serveRelease('', 0)}/assets/main.js`);
  expect(headers.get('Cache-Control')).toContain('immutable');
});
