// The race kit in a browser: over Playwright against the real server, and in MSW's worker.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { build } from 'vite';
import { controlNetwork, findRaces, tryOrders } from '../../../packages/races/src/playwright';
import { mockWorker } from '../plugins/mock-worker';
import { button, expect, test } from './fixtures';

test.use({ expectsFailedRequests: true });

const statesOf = (network, match) =>
  network
    .requests(match)
    .toSorted((a, b) => a.label.localeCompare(b.label))
    .map(({ state }) => state);

for (const scope of ['page', 'context']) {
  test(`holds, fails and loses requests over a ${scope}`, async ({ page, context, request }) => {
    await page.goto('/icon.svg');
    const network = await controlNetwork({ page, context }[scope]);
    const remove = (id) =>
      page.evaluate(
        (path) =>
          fetch(path, { method: 'DELETE' }).then(
            ({ status }) => status,
            ({ name }) => name,
          ),
        `/api/users/${id}`,
      );
    const exists = async (id) => (await request.get(`/api/users/${id}`)).ok();

    const [before, after] = [
      network.holdRequest('DELETE /api/users/1'),
      network.holdAnswer('DELETE /api/users/2'),
    ];
    network.fail('DELETE /api/users/3');
    network.fail('DELETE /api/users/4', 503);
    network.loseAnswer('DELETE /api/users/5');
    const outcomes = Promise.all([1, 2, 3, 4, 5, 6].map(remove));
    await Promise.all([before.caught(), after.caught()]);
    await expect.poll(() => network.requests()).toHaveLength(6);
    await network.settled();
    expect(statesOf(network)).toEqual(['held', 'held', 'failed', 'failed', 'lost', 'answered']);
    expect(await Promise.all([1, 2, 3, 4, 5, 6].map(exists))).toEqual([
      true,
      false,
      true,
      true,
      false,
      false,
    ]);

    await after.release();
    await network.reset();
    expect(await outcomes).toEqual([204, 204, 'TypeError', 503, 'TypeError', 204]);
  });
}

test('a request that the page gives up, or leaves behind, is logged as aborted', async ({
  page,
}) => {
  const network = await controlNetwork(page);
  await page.goto('/reducer/users');
  const slow = network.holdAnswer(/users\?q=/, { times: 2 });
  await page.getByRole('searchbox').fill('marta');
  await slow.caught();
  await page.getByRole('searchbox').fill('zoe');
  await slow.caught(2);
  await expect.poll(() => statesOf(network, /users\?q=/)).toEqual(['aborted', 'held']);

  await page.goto('/icon.svg');
  await slow.release();
  expect(statesOf(network, /users\?q=/)).toEqual(['aborted', 'aborted']);
});

test('it finds the lost quantity in a real browser', async ({ page, request }) => {
  test.setTimeout(90_000);
  const network = await controlNetwork(page);
  await page.goto('/query-textbook/shop');
  await button(page, 'Add Apron to cart').waitFor();
  const cart = `/api/carts/${await page.evaluate(() => localStorage.getItem('state-lab.cart'))}`;

  const search = tryOrders(
    network,
    {
      async setUp() {
        await request.put(`${cart}/items/15`, { data: { quantity: 1 } });
        await page.reload();
        await button(page, 'Increase Apron').waitFor();
      },
      async actions() {
        for (const quantity of ['2', '3']) {
          await button(page, 'Increase Apron').click();
          await expect(page.getByRole('spinbutton')).toHaveValue(quantity);
        }
      },
      check: async () => expect((await (await request.get(cart)).json()).lines[0].quantity).toBe(3),
    },
    { match: /^PUT/ },
  );
  await expect(search).rejects.toThrow(/gets request 2 .*ahead of request 1.*the check failed/s);
});

test('findRaces finds it from the steps alone', async ({ page, request }) => {
  test.setTimeout(180_000);
  const network = await controlNetwork(page);
  await page.goto('/query-textbook/shop');
  await button(page, 'Add Apron to cart').waitFor();
  const cart = `/api/carts/${await page.evaluate(() => localStorage.getItem('state-lab.cart'))}`;
  const raise = () => button(page, 'Increase Apron').click();

  const search = findRaces(network, {
    async setUp() {
      await request.put(`${cart}/items/15`, { data: { quantity: 1 } });
      await page.reload();
      await button(page, 'Increase Apron').waitFor();
    },
    steps: [raise, raise],
    screen: () => page.getByRole('spinbutton').inputValue(),
  });
  await expect(search).rejects.toThrow(/At rest: +2\n +In the calm run: 3/);
});

test.describe('a request that is held', () => {
  let host, url;
  test.beforeEach(async ({ page }) => {
    host = express()
      .get('/', (_request, response) =>
        response.send('<input type="file"><a href="/report">Report</a>'),
      )
      .post('/echo', express.raw({ type: '*/*' }), async ({ body, headers }, response) => {
        const sent = new Response(body, { headers: { 'content-type': headers['content-type'] } });
        const file = /multipart/.test(headers['content-type'])
          ? (await sent.formData()).get('file')
          : await sent.blob();
        response.json([...new Uint8Array(await file.arrayBuffer())]);
      })
      .post('/in', (_request, response) =>
        response.cookie('a', '1').cookie('b', '2', { httpOnly: true }).end(),
      )
      .post('/moved', (_request, response) => response.cookie('c', '3').redirect(303, '/who'))
      .get('/report', (_request, response) => response.attachment('report.txt').send('Report'))
      .get('/who', ({ headers }, response) => response.send(headers.cookie || 'nobody'))
      .listen(0, '127.0.0.1');
    await once(host, 'listening');
    url = `http://127.0.0.1:${host.address().port}`;
    await page.goto(url);
  });
  test.afterEach(() => host.close().closeAllConnections());

  for (const hold of ['holdRequest', 'holdAnswer']) {
    test(`by ${hold} keeps its files`, async ({ page }, testInfo) => {
      const bytes = [0, 255, 13, 10, 128];
      writeFileSync(testInfo.outputPath('photo.png'), new Uint8Array(bytes));
      await page.locator('input').setInputFiles(testInfo.outputPath('photo.png'));
      const network = await controlNetwork(page);
      const slow = network[hold]('POST /echo', { times: 4 });

      const echoes = page.evaluate(() => {
        const [file] = document.querySelector('input').files;
        const form = new FormData();
        form.append('file', file);
        const xhr = new XMLHttpRequest();
        xhr.open('POST', '/echo');
        xhr.send(form);
        const fetches = [
          fetch('/echo', { method: 'POST', body: form }),
          fetch('/echo', { method: 'POST', body: file }),
          fetch(new Request('/echo', { method: 'POST', body: form })),
        ];
        return Promise.all([
          new Promise((resolve) =>
            xhr.addEventListener('load', () => resolve(JSON.parse(xhr.response))),
          ),
          ...fetches.map(async (answer) => (await answer).json()),
        ]);
      });
      await slow.caught(4);
      await slow.release();
      expect(await echoes).toEqual([bytes, bytes, bytes, bytes]);
    });
  }

  test('outlasts a download', async ({ page }) => {
    const network = await controlNetwork(page);
    const slow = network.holdAnswer('GET /who');
    const answer = page.evaluate(() => fetch('/who').then((response) => response.text(), String));
    await slow.caught();
    await Promise.all([page.waitForEvent('download'), page.getByText('Report').click()]);
    await page.evaluate(() => history.pushState(null, '', '/elsewhere'));
    await slow.release();
    expect(await answer).toBe('nobody');
  });

  test('sets its cookies when its answer is released, and no sooner', async ({ page, context }) => {
    const network = await controlNetwork(page);
    const ask = (path, method = 'GET') =>
      page.evaluate(
        (args) =>
          fetch(...args).then(
            (answer) => answer.text(),
            () => 'lost',
          ),
        [path, { method }],
      );
    network.addFault(({ pass }) => pass());

    network.loseAnswer('POST /in');
    expect([await ask('/in', 'POST'), await ask('/who')]).toEqual(['lost', 'nobody']);

    const slow = network.holdAnswer('POST /in');
    const signedIn = ask('/in', 'POST');
    await slow.caught();
    expect([await ask('/who'), await context.cookies()]).toEqual(['nobody', []]);
    await slow.release();
    await signedIn;
    expect(await ask('/who')).toBe('a=1; b=2');
    expect(await ask('/moved', 'POST')).toBe('a=1; b=2; c=3');
  });
});

test.describe('steps with Playwright’s waits', () => {
  /** Each button shows its item. Until that has come, the query may put both out of use. */
  const PAGE = `<fieldset><button>A</button><button>B</button></fieldset><output></output>
  <div hidden style="position: fixed; inset: 0"></div><script>
    const [buttons, output, cover] = document.body.children;
    buttons.onclick = async ({ target }) => {
      buttons.disabled = location.search === '?disables';
      cover.hidden = location.search !== '?covers';
      output.textContent = await (await fetch('/items/' + target.textContent)).text();
      [buttons.disabled, cover.hidden] = [false, true];
    };
  </script>`;
  let host;
  test.beforeEach(async () => {
    host = express()
      .get('/', (_request, response) => response.send(PAGE))
      .get('/items/:id', ({ params }, response) => response.send(`Item ${params.id}`))
      .listen(0, '127.0.0.1');
    await once(host, 'listening');
  });
  test.afterEach(() => host.close().closeAllConnections());

  const open = (page, name) => async () => {
    await button(page, name).click();
    await expect(page.locator('output')).toHaveText(`Item ${name}`, { timeout: 2000 });
  };
  const search = async (page, query, steps = [open(page, 'A'), open(page, 'B')]) =>
    findRaces(
      await controlNetwork(page),
      {
        setUp: () => page.goto(`http://127.0.0.1:${host.address().port}/${query}`),
        steps,
        screen: () => page.locator('output').innerText(),
      },
      { lateTime: 0 },
    );

  test('find a race', async ({ page }) => {
    await expect(search(page, '')).rejects.toThrow(/At rest: +Item A\n +In the calm run: Item B/);
  });

  for (const how of ['disables', 'covers']) {
    test(`pass a page that ${how} its buttons`, async ({ page }) => {
      expect(await search(page, `?${how}`)).toMatchObject({ isComplete: true });
    });
  }

  test('do not pass when they are not cut at the wait', async ({ page }) => {
    const after = (next) => search(page, '', [() => open(page, 'A')().then(next)]);
    await expect(after(open(page, 'B'))).rejects.toThrow('before it uses button "B"');
    await expect(after(() => page.reload())).rejects.toThrow('before it uses the address bar');
  });
});

test('it works in MSW’s worker', async ({ page }, testInfo) => {
  const outDir = testInfo.outputPath('page');
  const root = fileURLToPath(new URL('races-in-worker', import.meta.url));
  await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins: [mockWorker()],
    build: { outDir },
  });
  const host = express().use(express.static(outDir)).listen(0, '127.0.0.1');
  await once(host, 'listening');
  try {
    for (const given of ['handlers', 'worker']) {
      await page.goto(`http://127.0.0.1:${host.address().port}/?${given}`);
      await expect(page.locator('body')).toHaveText('8, 503, TypeError, 7');
    }
  } finally {
    host.close().closeAllConnections();
  }
});
