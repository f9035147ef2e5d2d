import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { createNetwork } from '../network.js';
import { findRaces } from './find-races.js';
import { tryOrders } from './try-orders.js';

/** A server with one record, and the means to write a small app against it. */
function createWorld(networkOptions = {}) {
  const network = createNetwork({ quietTime: 0, ...networkOptions });
  const world = {
    network,
    stored: {},
    /** What the server and the app saw in each run. */
    runs: [],
    note: (event) => world.runs.at(-1).push(event),

    async send(label, handle, signal?) {
      const [method, path] = label.split(' ');
      const deliver = async () => Response.json((await handle(world.stored)) ?? null);
      const response = await network.send({
        method,
        url: `http://app.test${path}`,
        signal,
        deliver,
      });
      if (!response.ok) throw new Error('Refused');
      return response.json();
    },
    read: (path = '/record') => world.send(`GET ${path}`, (stored) => stored),
    write: (change, signal?) =>
      world.send('PUT /record', (stored) => Object.assign(stored, change), signal),

    find: (race, options = {}) =>
      findRaces(
        network,
        {
          ...race,
          setUp() {
            world.stored = { title: 'Old', body: 'Old', likes: 0 };
            world.runs.push([]);
            return { ...world.stored, ...race.setUp?.() };
          },
        },
        { lateTime: 0, ...options },
      ),
  };
  return world;
}

const failureOf = (promise) =>
  promise.then(
    (result) => expect.unreachable(`It passed: ${JSON.stringify(result)}`),
    (error) => error,
  );
const reloading = (world) => ({
  screen: ({ title, body, likes }) => `${title}, ${body}, ${likes} likes`,
  reload: () => world.read(),
});
const spyOnWarnings = () =>
  vi
    .spyOn(console, 'warn')
    .mockImplementation(() => {})
    .mockClear();

describe.concurrent('an edit that starts from what a refetch is about to replace', () => {
  function edit(world, isFixed) {
    const save = (field) => async (app) => {
      app.isSaving = true;
      const saved = await world.write({ title: app.title, body: app.body, [field]: 'New' });
      app.isSaving = false;
      if (isFixed) Object.assign(app, saved);
      else void world.read().then((fresh) => Object.assign(app, fresh));
    };
    return {
      steps: [
        { name: 'Edit the title', run: save('title') },
        { name: 'Edit the body', when: (app) => !app.isSaving, run: save('body') },
      ],
      screen: ({ title, body }) => `Title: ${title}. Body: ${body}.`,
    };
  }

  test('is found against the calm run, told, and replayed', async () => {
    const world = createWorld();
    const error = await failureOf(world.find(edit(world, false)));
    expect(error.message.split('\n')).toEqual([
      `Order ${error.tried} ends wrong:`,
      '  1. Step 1, Edit the title, sends request 1.',
      '  2. The server gets request 1 (PUT /record) and its answer comes back (200).',
      '  3. The server gets request 2 (GET /record).',
      '  4. Step 2, Edit the body, sends request 3 while request 2 is under way.',
      '  5. The server gets request 3 (PUT /record) and its answer comes back (200), ahead of request 2.',
      '  6. The server gets request 4 (GET /record) and its answer comes back (200), ahead of request 2.',
      '  7. The answer to request 2 (GET /record) comes back (200).',
      'Then the screens differed:',
      '  At rest:         Title: New. Body: Old.',
      '  In the calm run: Title: New. Body: New.',
      `To play only this order, pass { replay: '${error.replay}' }.`,
    ]);
    expect([error.name, error.tried <= 10]).toEqual(['RaceError', true]);

    const { replay, order } = error;
    expect(await failureOf(world.find(edit(world, false), { replay }))).toMatchObject({ order });
    await expect(world.find(edit(world, false), { replay: 's1 >4' })).rejects.toThrow(
      'cannot be replayed',
    );
  });

  test('is not found once it is fixed', async () => {
    const world = createWorld();
    expect(await world.find(edit(world, true))).toMatchObject({ isComplete: true });
  });
});

describe('a like that is taken back by a snapshot', () => {
  function likeTwice(world, isFixed) {
    function like(app) {
      const before = app.likes++;
      const sent = world.send('POST /likes', (stored) => stored.likes++);
      if (!isFixed) return void sent.catch(() => (app.likes = before));
      app.pending = (app.pending ?? 0) + 1;
      const refetch = () =>
        world.read().then(({ likes }) => app.pending || (app.likes = likes), refetch);
      const settle = () => --app.pending || refetch();
      app.done = Promise.allSettled([app.done, sent]).then(settle);
    }
    return { steps: [like, like], ...reloading(world) };
  }

  test('needs a failure, which is found', async () => {
    const world = createWorld();
    expect(await world.find(likeTwice(world, false))).toMatchObject({ isComplete: true });

    const error = await failureOf(world.find(likeTwice(world, false), { failures: 1 }));
    expect(error.order).toEqual([
      'Step 1, like, sends request 1.',
      'Step 2, like, sends request 2 while request 1 is under way.',
      'The server gets request 2 (POST /likes) and its answer comes back (200), ahead of request 1.',
      'The network fails request 1 (POST /likes).',
    ]);
    expect(error.message).toMatch(
      /At rest: +Old, Old, 0 likes\n +After a reload: Old, Old, 1 likes/,
    );
    expect(error.tried).toBeLessThanOrEqual(10);
  });

  test('is not found once it is fixed', async () => {
    const world = createWorld();
    spyOnWarnings();
    expect(await world.find(likeTwice(world, true), { failures: 1, limit: 30 })).toMatchObject({
      tried: 30,
    });
  });
});

test('a lost answer is tried, and so is the retry that it causes', async () => {
  const world = createWorld();
  const like = () =>
    world.send('POST /likes', (stored) => stored.likes++).catch(() => sleep(40).then(like));
  const race = { steps: [() => void like()], check: () => expect(world.stored.likes).toBe(1) };
  const { order, cause } = await failureOf(world.find(race, { failures: 1, lateTime: 200 }));
  expect([order[2], cause.actual]).toEqual(['The answer to request 1 (POST /likes) is lost.', 2]);
});

describe.concurrent('orders that cannot differ are played once', () => {
  async function ordersOf(send) {
    const world = createWorld();
    const result = await world.find({ steps: [() => void send(world)], check() {} });
    const orders = world.runs.map((events) => events.join(' '));
    expect(result).toEqual({ tried: new Set(orders).size, isComplete: true });
    return orders;
  }
  const read = (world, name) =>
    world.read(`/${name}`).then(({ likes }) => world.note(`${name}=${likes}`));
  const write = (world, likes) =>
    world
      .send('PUT /likes', (stored) => void (world.note(`>${likes}`), (stored.likes = likes)))
      .then(() => world.note(`<${likes}`));

  test('three reads have 6', async () => {
    expect(
      await ordersOf((world) => ['a', 'b', 'c'].map((name) => read(world, name))),
    ).toHaveLength(6);
  });

  /** What is seen in every order of the legs, each list of which keeps its own order. */
  function allOrders(lists, likes = 0, seen = {}) {
    const next = lists.flatMap(([leg, ...rest], index) => {
      if (!leg) return [];
      const [isRead, isArrival] = [leg[1] === 'a', leg[0] === '>'];
      const event = isRead ? (isArrival ? [] : [`a=${seen.a}`]) : [leg];
      const after = allOrders(
        lists.with(index, rest),
        isArrival && !isRead ? Number(leg[1]) : likes,
        isArrival && isRead ? { a: likes } : seen,
      );
      return after.map((events) => [...event, ...events]);
    });
    return next.length > 0 ? next : [[]];
  }

  test.each([
    ['a write and a read', '>1 <1, >a <a', (world) => [write(world, 1), read(world, 'a')]],
    [
      'a read and two writes',
      '>a <a, >1 <1, >2 <2',
      (world) => [read(world, 'a'), write(world, 1), write(world, 2)],
    ],
    [
      'a write, its refetch and a write',
      '>1 <1 >a <a, >2 <2',
      (world) => [write(world, 1).then(() => read(world, 'a')), write(world, 2)],
    ],
  ])('%s have every order that can', async (_what, legs, send) => {
    const all = allOrders(legs.split(', ').map((list) => list.split(' ')));
    expect(new Set(await ordersOf(send))).toEqual(new Set(all.map((events) => events.join(' '))));
  });
});

describe.concurrent('steps', () => {
  describe.each([
    ['wait for their answers', (open) => [(app) => open(app, '/a'), (app) => open(app, '/b')]],
    [
      'are followed by waits',
      (open) =>
        ['/a', '/b'].flatMap((path) => [
          (app) => void open(app, path),
          (app) => vi.waitUntil(() => app.shown === path, { interval: 5 }),
        ]),
    ],
  ])('that %s, with no page to watch,', (_how, toSteps) => {
    const find = (world, open) =>
      world.find({ steps: toSteps(open), screen: ({ shown }) => shown });

    test('find a race', async () => {
      const world = createWorld();
      const open = (app, path) => world.read(path).then(() => (app.shown = path));
      await expect(find(world, open)).rejects.toThrow(/does not wait.*At rest: +\/a/s);
    });

    test('pass an app that queues its requests', async () => {
      const world = createWorld();
      const open = (app, path) =>
        (app.queue = Promise.resolve(app.queue)
          .then(() => world.read(path))
          .then(() => (app.shown = path)));
      expect(await find(world, open)).toMatchObject({ isComplete: true });
    });
  });

  test('a step does not run while its `when` is false', async () => {
    const world = createWorld();
    const save = (title) => (app) => {
      app.isSaving = true;
      void world.write({ title }).then((saved) => Object.assign(app, saved, { isSaving: false }));
    };
    const race = (when) => ({
      steps: [save('A'), { when, run: save('B') }],
      screen: ({ title }) => title,
    });
    expect(await world.find(race((app) => !app.isSaving))).toEqual({ tried: 1, isComplete: true });
    await expect(world.find(race(undefined))).rejects.toThrow(
      'Step 2 sends request 2 while request 1 is under way',
    );
  });

  test('a slow step is not taken for one that waits for an answer', async () => {
    const world = createWorld();
    const save = (title) => async (app) => {
      await sleep(300);
      void world.write({ title }).then(() => (app.title = title));
      await sleep(60);
    };
    const race = { steps: [save('A'), save('B')], screen: ({ title }) => title };
    await expect(world.find(race)).rejects.toThrow('ahead of request 1');
  });

  test('a step goes on after it has aborted the only request', async () => {
    const world = createWorld({ quietTime: 40 });
    async function type() {
      await Promise.all([world.read('/a'), world.read('/b')]);
      await sleep(80);
      const controller = new AbortController();
      world.send('GET /search', () => 0, controller.signal).catch(() => {});
      await sleep(20);
      controller.abort();
      await sleep(150);
    }
    expect(await world.find({ steps: [type], check() {} })).toMatchObject({ isComplete: true });
  });

  test('a step that gives up waiting gets its answer sooner, and raises no alarm', async () => {
    const world = createWorld();
    const load = (app) =>
      void Promise.all([world.read('/a'), world.read('/b')]).then(() => (app.isLoaded = true));
    async function use(app) {
      await vi.waitUntil(() => app.isLoaded, { timeout: 700, interval: 5 });
      await sleep(400);
    }
    expect(await world.find({ steps: [load, use], check() {} })).toMatchObject({
      isComplete: true,
    });
  });

  test('a step that cannot run is the test’s fault in the calm run, and a finding in another', async () => {
    const world = createWorld({ timeout: 200 });
    const load = (app) =>
      ['/a', '/b'].forEach((path) => void world.read(path).then(() => (app.shown = path)));
    const find = (step) => failureOf(world.find({ steps: [load, step], check() {} }));

    expect(await find({ when: () => false, run() {} })).toMatchObject({
      name: 'Error',
      message: 'Step 2 fails even in the calm run: Its `when` never came true.',
    });
    expect((await find(() => new Promise(() => {}))).message).toContain('It never ended.');
    expect(await find((app) => expect(app.shown).toBe('/b'))).toMatchObject({
      name: 'RaceError',
      message: expect.stringContaining('give it a `when`'),
    });
  });
});

describe('it never passes falsely', () => {
  test('a late request that only a race causes is found', async () => {
    const world = createWorld();
    const open = (path) => (app) => {
      app.controller?.abort();
      const show = () => (app.shown = path);
      const retry = () =>
        sleep(80)
          .then(() => world.read(path))
          .then(show);
      app.controller = new AbortController();
      world.send(`GET ${path}`, () => 0, app.controller.signal).then(show, retry);
    };
    const race = { steps: [open('/a'), open('/b')], screen: ({ shown }) => shown };
    await expect(world.find(race, { lateTime: 300 })).rejects.toThrow(/At rest: +\/a/);
  });

  test('a request that a rule never lets go is an error', async () => {
    const world = createWorld();
    const setUp = () => void world.network.holdAnswer('GET /record');
    await expect(
      world.find({ setUp, steps: [() => void world.read()], check() {} }),
    ).rejects.toThrow('A rule still holds GET /record');
  });

  test('a screen that cannot be read is a finding, with its story', async () => {
    const world = createWorld();
    const load = (app) =>
      void world.read().then(
        (record) => (app.record = record),
        () => {},
      );
    const race = { steps: [load], screen: ({ record }) => record.title };
    await expect(world.find(race, { failures: 1 })).rejects.toThrow(
      /fails request 1.*\nThen the screen could not be read/,
    );
  });

  test.each([
    ['a step', (world, search) => (text) => (app) => void sleep(80).then(() => search(app, text))],
    [
      'an answer',
      (world, search) => (text) => (app) =>
        void world
          .read('/ok')
          .then(() => sleep(80))
          .then(() => search(app, text)),
    ],
  ])('a request that lags behind %s is searched', async (_cause, toStep) => {
    const world = createWorld();
    const type = toStep(world, (app, text) =>
      world.read(`/search?q=${text}`).then(() => (app.shown = text)),
    );
    const race = { steps: [type('a'), type('ab')], screen: ({ shown }) => shown ?? '' };
    await expect(world.find(race, { lateTime: 300, match: /search/ })).rejects.toThrow(
      /q=ab.*ahead of request 1/,
    );
  });

  test('an aborted write may still reach the server', async () => {
    const world = createWorld();
    const save = (title) => (app) => {
      app.controller?.abort();
      app.controller = new AbortController();
      app.title = title;
      world.write({ title }, app.controller.signal).catch(() => {});
    };
    const { order } = await failureOf(
      world.find({ steps: [save('A'), save('B')], ...reloading(world) }),
    );
    expect(order).toContain('The server gets request 1 (PUT /record), though the app aborts it.');
  });

  test('or it may not', async () => {
    const world = createWorld();
    const save = (app) => {
      app.title = 'A';
      world.write({ title: 'A' }, (app.controller = new AbortController()).signal).catch(() => {});
    };
    const race = { steps: [save, (app) => app.controller.abort()], ...reloading(world) };
    await expect(world.find(race)).rejects.toThrow('the server never gets it');
  });

  test.each(['findRaces', 'tryOrders'])(
    'under %s, a request that a rule fails is reordered',
    async (name) => {
      const world = createWorld();
      const setUp = () => (world.network.fail('GET /a', 500), { shown: '' });
      const open = (app, path) =>
        world.read(path).then(
          () => (app.shown = path),
          () => (app.shown = 'Error'),
        );
      const actions = (app) => void Promise.all([open(app, '/a'), open(app, '/b')]);
      const check = (app) => expect(app.shown).toBe('/b');
      const search =
        name === 'findRaces'
          ? world.find({ setUp, steps: [actions], check })
          : tryOrders(world.network, { setUp, actions, check });
      await expect(search).rejects.toThrow(/request 2 \(GET \/b\).*ahead of request 1/);
    },
  );

  test('a rule that would be dropped is an error', async () => {
    const world = createWorld();
    world.network.fail('GET /record');
    const actions = () => void world.read();
    const message = 'would drop a rule for GET /record';
    await expect(world.find({ steps: [actions], check() {} })).rejects.toThrow(message);
    await expect(tryOrders(world.network, { actions, check() {} })).rejects.toThrow(message);
  });

  test('a match that catches nothing says what was sent', async () => {
    const world = createWorld();
    await expect(
      world.find({ steps: [() => world.read()], check() {} }, { match: 'GET /recrod' }),
    ).rejects.toThrow(/no request like GET \/recrod.*\n {2}GET \/record \(answered 200\)/);
  });

  test('reaching the limit is said aloud', async () => {
    const [world, warn] = [createWorld(), spyOnWarnings()];
    const race = {
      steps: [() => void Promise.all([world.read('/a'), world.read('/b')])],
      check() {},
    };
    expect(await world.find(race, { limit: 2 })).toEqual({ tried: 2, isComplete: true });
    expect(warn).not.toHaveBeenCalled();
    expect(await world.find(race, { limit: 1 })).toEqual({ tried: 1, isComplete: false });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('stopped at its limit of 1')]]);
  });

  test('so is an app that sends other requests from run to run', async () => {
    const [world, warn] = [createWorld(), spyOnWarnings()];
    const load = () =>
      void Promise.all([world.read('/a'), world.runs.length === 1 && world.read('/b')]);
    expect(await world.find({ steps: [load], check() {} })).toEqual({
      tried: 2,
      isComplete: false,
    });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('may have missed requests')]]);
  });

  test.each([
    [{ steps: [] }, {}, '"steps"'],
    [{ steps: [{ name: 'No run' }] }, {}, '"steps"'],
    [{ check: undefined }, {}, 'Give a "screen" or a "check"'],
    [{ reload() {} }, {}, '"reload" needs a "screen"'],
    [{ screen() {} }, {}, '`screen` returned nothing'],
    [{ screen: () => ({ nodeType: 1 }) }, {}, '`screen` returned an element'],
    [{}, { failures: -1 }, '"failures"'],
    [{}, { lateTime: '1s' }, '"lateTime"'],
    [{}, { replay: 'a b' }, 'cannot be replayed'],
  ])('%j with %j is refused', async (change, options, message) => {
    const world = createWorld();
    await expect(
      world.find({ steps: [() => world.read()], check() {}, ...change }, options),
    ).rejects.toThrow(message);
  });
});

describe.concurrent('it raises no false alarm', () => {
  const twoReads = (world) => () => void Promise.all([world.read('/a'), world.read('/b')]);

  test('for data that differs from run to run', async () => {
    const world = createWorld();
    const error = await failureOf(
      world.find({ steps: [twoReads(world)], screen: () => `Run ${world.runs.length}` }),
    );
    expect([error.name, error.message]).toEqual([
      'Error',
      expect.stringContaining('Two calm runs'),
    ]);
  });

  test('for a screen that is right a moment later', async () => {
    const world = createWorld();
    const load = (app) =>
      void Promise.all([world.read('/a'), world.read('/b')])
        .then(() => sleep(80))
        .then(() => (app.title = 'Done'));
    const race = { steps: [load], screen: ({ title }) => title };
    expect(await world.find(race, { lateTime: 300 })).toEqual({ tried: 2, isComplete: true });
  });
});

test('a run that a failure cuts short is not compared with a whole one, and that is said', async () => {
  const [world, warn] = [createWorld(), spyOnWarnings()];
  const steps = [() => world.read(), (app) => (app.title = 'Done')];
  const result = await world.find({ steps, screen: ({ title }) => title }, { failures: 1 });
  expect(result.isComplete).toBe(false);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('could not judge 1 of')]]);
});

test('a new search ends one that its test has left running', async () => {
  const world = createWorld();
  const tearDown = vi.fn();
  const steps = [() => void Promise.all([world.read('/a'), world.read('/b')])];
  const old = failureOf(world.find({ steps, check() {}, tearDown }, { lateTime: 60_000 }));
  await vi.waitUntil(() => world.network.requests().some(({ state }) => state === 'answered'));

  expect(await world.find({ steps, check() {} })).toEqual({ tried: 2, isComplete: true });
  expect([(await old).message, tearDown.mock.calls]).toEqual([
    expect.stringContaining('Another search'),
    [],
  ]);
});

describe.concurrent('it never hangs', () => {
  const POLLS = {
    'a poll': async (world, app) => {
      while (!app.isClosed) await world.read('/news').then(() => sleep(1));
    },
    'a long poll': (world) => world.send('GET /news', () => new Promise(() => {})),
  };

  describe.each(Object.entries(POLLS))('with %s', (_what, poll) => {
    const race = (world) => ({
      steps: [
        (app) =>
          void Promise.all([poll(world, app), world.read('/record?a'), world.read('/record?b')]),
      ],
      check() {},
      tearDown: (app) => (app.isClosed = true),
    });

    test('outside the match, it searches the rest', async () => {
      const world = createWorld({ timeout: 100, quietTime: 8 });
      expect(await world.find(race(world), { match: /record/ })).toEqual({
        tried: 2,
        isComplete: true,
      });
    });

    test('inside the match, it says so', async () => {
      const world = createWorld({ timeout: 100, quietTime: 8 });
      await expect(world.find(race(world), { lateTime: 200 })).rejects.toThrow(
        /GET \/news.*leave it out with `match`/s,
      );
    });
  });
});

test('a search that swaps writes and sees only the screen says so', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  const world = createWorld();
  const save = (title) => (app) => void world.write({ title: (app.title = title) });
  await world.find({ steps: [save('One'), save('Two')], screen: (app) => app.title });
  expect(info).toHaveBeenCalledWith(expect.stringContaining('swapped writes'));
  info.mockRestore();
});
