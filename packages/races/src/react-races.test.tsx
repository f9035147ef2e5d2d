// Small React apps, searched from steps as people write them.
// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { useEffect, useRef, useState } from 'react';
import {
  afterAll,
  afterEach,
  assert,
  beforeAll,
  beforeEach,
  describe,
  expect,
  test,
  vi,
} from 'vitest';
import { controlNetwork, findRaces } from './msw.js';

const API = 'http://app.test';
let stored;
const server = setupServer(
  http.get(`${API}/item`, ({ request }) =>
    Response.json(`Item ${new URL(request.url).searchParams.get('q')}`),
  ),
  http.get(`${API}/list`, () => Response.json(stored)),
  http.post(`${API}/list`, async ({ request }) => {
    stored.push(await request.text());
    return Response.json(stored);
  }),
);
const network = controlNetwork(server);
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

let said;
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  said = { info: [], warn: [], error: [] };
  for (const level of Object.keys(said)) {
    vi.spyOn(console, level).mockImplementation((text) => said[level].push(text));
  }
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  const isActOn = globalThis.IS_REACT_ACT_ENVIRONMENT;
  vi.unstubAllGlobals();
  assert.deepEqual([...said.warn, ...said.error], []);
  assert.isTrue(isActOn);
});

const byFetch = async (path, init?) => (await fetch(API + path, init)).json();
/** As in a browser, an aborted one neither loads nor fails. */
const byXhr = (path, { method = 'GET', body, signal } = {}) =>
  new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, API + path);
    xhr.addEventListener('load', () => resolve(JSON.parse(xhr.responseText)));
    xhr.addEventListener('error', () => reject(new Error('Failed')));
    signal?.addEventListener('abort', () => xhr.abort());
    xhr.send(body);
  });

const search = (app, steps, { reload, ...options } = {}) =>
  findRaces(
    network,
    {
      setUp: () => void ((stored = []), render(app)),
      steps,
      screen: () => screen.getByRole('status').textContent,
      reload: reload && (() => void (cleanup(), render(app))),
      tearDown: cleanup,
    },
    { wrap: act, lateTime: 0, ...options },
  );

const button = (name) => screen.getByRole('button', { name });
const click = (name) => () => userEvent.click(button(name));
const fire = (name) => () => fireEvent.click(button(name));
const find = (text) => () => screen.findByText(text);
const shows = (text) => () => expect(screen.getByRole('status').textContent).toBe(text);
const type = (text) => () => userEvent.type(screen.getByRole('textbox'), text);
const inOneStep =
  (...parts) =>
  async () => {
    for (const part of parts) await part();
  };

function useItem({ guard, send = byFetch }) {
  const [item, setItem] = useState('');
  const latest = useRef();
  async function open(q) {
    if (guard === 'aborts') latest.current?.abort();
    const own = (latest.current = new AbortController());
    const answer = await send(`/item?q=${q}`, { signal: own.signal }).catch(() => undefined);
    if (answer && (guard !== 'ignores' || own === latest.current)) setItem(answer);
  }
  return [item, open];
}

function Items(props) {
  const [item, open] = useItem(props);
  return (
    <>
      <button onClick={() => open('A')}>A</button>
      <button onClick={() => open('B')}>B</button>
      <output>{item}</output>
    </>
  );
}

function SearchBox({ delay, ...props }) {
  const [item, open] = useItem(props);
  const timer = useRef();
  useEffect(() => () => clearTimeout(timer.current), []);
  function onChange({ target: { value } }) {
    clearTimeout(timer.current);
    if (delay) timer.current = setTimeout(() => open(value), delay);
    else void open(value);
  }
  return (
    <>
      <input onChange={onChange} />
      <button onClick={() => open('all')}>Show all</button>
      <output>{item}</output>
    </>
  );
}

/** `whileSaving` is what the button is given meanwhile. */
function List({ whileSaving, isLoaded = false }) {
  const [list, setList] = useState([]);
  const [isSaving, setIsSaving] = useState(false);
  useEffect(() => void (isLoaded && byFetch('/list').then(setList)), [isLoaded]);
  async function add(body) {
    if (isSaving && whileSaving) return;
    setIsSaving(true);
    const saved = await byFetch('/list', { method: 'POST', body });
    setList((shown) => (saved.length > shown.length ? saved : shown));
    setIsSaving(false);
  }
  return (
    <>
      {['Milk', 'Tea'].map((name) => (
        <button key={name} onClick={() => void add(name)} {...(isSaving && whileSaving)}>
          {name}
        </button>
      ))}
      <output>{list.join()}</output>
    </>
  );
}

describe('two buttons that each show an item', () => {
  const CUTS = Object.entries({
    'a wait in each step': [
      inOneStep(click('A'), find('Item A')),
      inOneStep(click('B'), find('Item B')),
    ],
    'waits as steps': [fire('A'), find('Item A'), fire('B'), () => waitFor(shows('Item B'))],
    'assertions as steps': [fire('A'), shows('Item A'), fire('B'), shows('Item B')],
  });

  test.each(CUTS)('have a race, with %s, and it replays', async (_cut, steps) => {
    const error = await search(<Items />, steps).catch((thrown) => thrown);
    expect(error.message).toMatch(/^Order \d ends wrong.*At rest: +Item A\n/s);
    await expect(search(<Items />, steps, { replay: error.replay })).rejects.toMatchObject({
      order: error.order,
    });
  });

  test.each(CUTS)('have none once guarded, with %s', async (_cut, steps) => {
    const { tried, isComplete } = await search(<Items guard="ignores" />, steps);
    expect([tried > 2, isComplete]).toEqual([true, true]);
  });

  test('need few orders for waits that are steps', async () => {
    const { tried } = await search(<Items guard="ignores" />, CUTS[1][1]);
    expect(tried).toBeLessThanOrEqual(6);
  });

  test('have a race, though the text that a step types differs in length', async () => {
    let text = 'x'.repeat(9);
    const write = () => type((text = text.slice(1)))();
    const app = (
      <>
        <input />
        <Items />
      </>
    );
    const steps = [inOneStep(write, click('A'), find('Item A')), click('B')];
    await expect(search(app, steps)).rejects.toThrow('ends wrong');
  });

  test('have none once an older XHR is aborted', async () => {
    const app = <Items guard="aborts" send={byXhr} />;
    expect(await search(app, [fire('A'), fire('B')])).toEqual({ tried: 2, isComplete: true });
  });

  test('report an assertion that fails in the calm run', async () => {
    const steps = [inOneStep(click('A'), find('Item A'), shows('Item C')), click('B')];
    await expect(search(<Items />, steps)).rejects.toThrow(
      /^Step 1 fails even in the calm run: .*Item C/,
    );
  });

  test.each([
    ['Step 1', [inOneStep(click('A'), find('Item A'), click('B'), find('Item B'))]],
    ['Step 2', [click('A'), inOneStep(find('Item A'), click('B'))]],
  ])('do not pass when %s waits before it acts', async (title, steps) => {
    await expect(search(<Items />, steps)).rejects.toThrow(
      new RegExp(`nothing to reorder.*${title} waits for an answer before it uses button "B"`, 's'),
    );
  });

  test('say so too when other orders could be tried', async () => {
    const steps = [click('B'), click('A'), inOneStep(find('Item A'), click('B'))];
    expect(await search(<Items guard="ignores" />, steps, { limit: 3 })).toMatchObject({
      isComplete: false,
    });
    expect(said.warn.splice(0).join()).toContain('Step 3 waits for an answer before it uses');
  });

  test('say what to do about a reload that forgets the item', async () => {
    await expect(search(<Items />, [fire('A'), fire('B')], { reload: true })).rejects.toThrow(
      /After a reload: \(nothing\).*not in the URL.*have `reload`/s,
    );
  });
});

describe('a list that is added to twice', () => {
  const waiting = (press) => [
    inOneStep(press('Milk'), () => waitFor(shows('Milk'))),
    inOneStep(press('Tea'), find('Milk,Tea')),
  ];

  test.each([
    ['disabled, under fireEvent', { disabled: true }, [fire('Milk'), fire('Tea')]],
    ['disabled, under userEvent', { disabled: true }, [click('Milk'), click('Tea')]],
    ['disabled, with waits', { disabled: true }, waiting(click)],
    ['aria-disabled', { 'aria-disabled': true }, [click('Milk'), click('Tea')]],
    [
      'out of the pointer’s reach',
      { style: { pointerEvents: 'none' } },
      [click('Milk'), click('Tea')],
    ],
    ['renamed', { disabled: true, 'aria-label': 'Saving' }, [click('Milk'), click('Tea')]],
  ])('passes when its buttons are %s', async (_how, whileSaving, steps) => {
    expect(await search(<List whileSaving={whileSaving} />, steps)).toMatchObject({
      isComplete: true,
    });
  });

  test('does not pass when it ignores a button that looks ready', async () => {
    await expect(search(<List whileSaving={{}} />, [fire('Milk'), fire('Tea')])).rejects.toThrow(
      /ends wrong.*Step 2 sends nothing while request 1 is under way.*give it a `when`/s,
    );
  });

  test.each([
    ['', [fire('Milk'), fire('Tea')]],
    [', with waits', waiting(fire)],
  ])('in either order needs a reload to be judged%s', async (_how, steps) => {
    const { message } = await search(<List />, steps).catch((thrown) => thrown);
    expect(message).toMatch(/got the writes in another order.*`reload` can tell/s);
    expect(message).not.toContain('ends wrong');
    expect(await search(<List isLoaded />, steps, { reload: true })).toMatchObject({
      isComplete: true,
    });
    expect(said.info).toEqual([expect.stringMatching(/`setUp`.*GET \/list/)]);
  });
});

describe('a field that shows only once an answer has come', () => {
  function Form() {
    const [item, open] = useItem({});
    return (
      <>
        <label htmlFor="name">Name</label>
        <input id="name" onChange={() => open('A')} />
        <label htmlFor="size">Size</label>
        {item && <input id="size" />}
        <output>{item}</output>
      </>
    );
  }
  const edit = (field) => fireEvent.change(field, { target: { value: 'x' } });
  const editName = () => edit(screen.getByLabelText('Name'));

  test('is told from another by its label, and the run says what it skipped', async () => {
    const steps = [editName, () => edit(screen.getByLabelText('Size'))];
    expect(await search(<Form />, steps)).toEqual({ tried: 2, isComplete: true });
    expect(said.info).toEqual([expect.stringContaining('skipped 1 of 2 orders')]);
  });

  test('names the error of a step that needs what the last one has yet to find', async () => {
    let found;
    const steps = [
      async () => {
        found = undefined;
        editName();
        found = await screen.findByText('Item A');
      },
      () => edit(found.parentElement.querySelector('input')),
    ];
    await expect(search(<Form />, steps)).rejects.toThrow(/input "Name".*threw.*undefined/s);
  });
});

test('a step that acts after its wait is not left half done', async () => {
  const app = (
    <>
      <List />
      <button onClick={() => void byFetch('/item?q=A')}>Look</button>
    </>
  );
  const steps = [
    inOneStep(click('Milk'), () => waitFor(shows('Milk')), click('Tea')),
    click('Look'),
  ];
  expect(await search(app, steps)).toMatchObject({ isComplete: false });
  expect(said.warn.splice(0)).toEqual([expect.stringContaining('before it uses button "Tea"')]);
});

describe('a search box', () => {
  const LETTERS = 'tomato'.split('');

  test.each([
    ['ignores', 'one step', [inOneStep(type('tomato'), find('Item tomato'))]],
    ['ignores', 'six steps', LETTERS.map(type)],
    ['aborts', 'six steps', LETTERS.map(type)],
  ])('that %s older reads needs few orders for %s', async (guard, _cut, steps) => {
    expect(await search(<SearchBox guard={guard} />, steps, { limit: 20 })).toMatchObject({
      isComplete: true,
    });
  });

  test('with no guard has a race', async () => {
    await expect(search(<SearchBox />, [type('tomato')])).rejects.toThrow('ends wrong');
  });

  const debounced = <SearchBox delay={200} guard="ignores" />;

  test.each([
    ['alone', [type('tea')]],
    ['and awaited', [inOneStep(type('tea'), find('Item tea'))]],
    ['and awaited in a step', [type('tea'), find('Item tea')]],
  ])('does not pass on one word, typed %s', async (_how, steps) => {
    await expect(search(debounced, steps, { lateTime: 400 })).rejects.toThrow(
      /nothing to reorder.*Add a step.*`failures`/s,
    );
  });

  test.each([
    ['', [type('tea'), click('Show all')]],
    [', with waits', [inOneStep(type('tea'), find('Item tea')), click('Show all')]],
  ])('has a race inside its debounce%s', async (_how, steps) => {
    const error = await search(debounced, steps, { lateTime: 400 }).catch((thrown) => thrown);
    expect(error.message).toMatch(/does not wait out a debounce.*At rest: +Item tea\n/s);
    await expect(search(debounced, steps, { lateTime: 400, replay: error.replay })).rejects.toThrow(
      /At rest: +Item tea\n/,
    );
  });

  test.each([
    ['', 0],
    [', though a busy machine stalls the first run for longer than the debounce', 150],
  ])('is searched under fake timers%s', async (_how, stall) => {
    vi.useFakeTimers();
    const stalls = [stall, stall];
    const steps = ['a', 'b'].map((value) => () => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, stalls.pop() ?? 0);
      fireEvent.change(screen.getByRole('textbox'), { target: { value } });
    });
    await expect(search(<SearchBox delay={100} />, steps, { lateTime: 300 })).rejects.toThrow(
      /At rest: +Item a\n/,
    );
  });

  test('does not pass under fake timers that cannot be advanced', async () => {
    vi.stubGlobal('setTimeout', () => 0);
    await expect(search(debounced, [fire('Show all'), fire('Show all')])).rejects.toThrow(
      'Use real timers',
    );
  });
});

test('a write whose XHR is aborted may never arrive', async () => {
  let saving;
  const save = () => {
    saving = new AbortController();
    void byXhr('/list', { method: 'POST', body: 'Milk', signal: saving.signal });
  };
  const race = {
    setUp: () => void (stored = []),
    steps: [save, () => saving.abort()],
    check: () => expect(stored).toEqual(['Milk']),
  };
  await expect(findRaces(network, race, { lateTime: 0 })).rejects.toThrow('never gets it');
});
