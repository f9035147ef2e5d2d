// Packs the race kit, and tries it in an empty project, on the API of its README.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyProject, pack } from './packed';

const readme = readFileSync('packages/races/README.md', 'utf8');
const blocks = [...readme.matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, , code = '']) => code);
const [, example = '', report = ''] = blocks;

/** What the README leaves to the reader: their imports, server and app. */
const blogWith = (guard: string) => `// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import axios from 'axios';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import React from 'react';
import { expect, test } from 'vitest';

const server = setupServer(http.get('*/posts/:id', ({ params }) => new Response('Post ' + params.id)));
server.listen({ onUnhandledRequest: 'error' });

function Blog() {
  const [post, setPost] = React.useState();
  const latest = React.useRef();
  function load(id) {
    ${guard}
    const { signal } = (latest.current = new AbortController());
    axios.get('/posts/' + id, { signal }).then(({ data }) => setPost(data), () => {});
  }
  const buttons = [7, 8].map((id) => <button key={id} onClick={() => load(id)}>Open {id}</button>);
  return <>{buttons}<article>{post}</article></>;
}
`;

const TYPED = `
import { findRaces, tryOrders, type Network } from '@state-lab/races';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';

const network = controlNetwork([http.get('/posts', () => new Response())]);
const whole = controlNetwork(setupServer(...network.handlers));
void findRaces(whole, { setUp: () => 'a', steps: [(text) => text.length, { run: (text) => text.length }], screen: (text) => text });
export const find = (over: Network) => tryOrders(over, { setUp: () => 'a', actions: (text) => text.length, check() {} });
// @ts-expect-error A match is no number.
network.fail(7);
`;

/** CommonJS, Node's own test runner, and axios. */
const WITH_AXIOS = `
const assert = require('node:assert');
const { controlNetwork } = require('@state-lab/races/msw');
const axios = require('axios');
const { http } = require('msw');
const { setupServer } = require('msw/node');

require('node:test')('axios', async () => {
  const network = controlNetwork([http.post('*/likes', async ({ request }) => Response.json(await request.json()))]);
  setupServer(...network.handlers).listen();
  const like = () => axios.post('http://blog.test/likes', { post: 7 });
  network.loseAnswer('POST /likes');
  await assert.rejects(like());
  const slow = network.holdAnswer('POST /likes');
  const answer = like();
  await slow.caught();
  await slow.release();
  assert.deepEqual([(await answer).data, network.requests().map(({ state }) => state)], [{ post: 7 }, ['lost', 'answered']]);
});
`;

using project = emptyProject();
const { folder, env, run, npx } = project;
const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
const vitest = () => npx('vitest', 'run');
env.NO_COLOR = '1';

run('npm', 'install', pack(project, '--workspace', 'packages/races'));
assert.equal(
  run('npm', 'ls', '--all', '--parseable').split('\n').length,
  2,
  'It brought dependencies',
);
run('npm', 'install', 'msw@2', 'vitest@4', 'axios@1', 'typescript@5', 'jsdom@26');
run('npm', 'install', 'react@19', 'react-dom@19', '@testing-library/react@16');

write('race.test.jsx', blogWith('') + example);
assert.throws(vitest, ({ stderr }: { stderr: string }) => {
  assert.match(stderr, /AssertionError: expected 'Post 7' to be 'Post 8'/);
  for (const line of report.trim().split('\n')) {
    assert.ok(stderr.includes(line), `The README's "${line}" is not in:\n${stderr}`);
  }
  return true;
});

write('race.test.jsx', blogWith('latest.current?.abort();') + example);
assert.match(vitest(), /2 passed/);

write('axios.cjs', WITH_AXIOS);
run('node', '--test', 'axios.cjs');

for (const name of ['typed.mts', 'typed.cts']) write(name, TYPED);
npx(
  'tsc',
  '--noEmit',
  '--strict',
  '--skipLibCheck',
  '--module',
  'nodenext',
  'typed.mts',
  'typed.cts',
);
console.log('The race kit works.');
