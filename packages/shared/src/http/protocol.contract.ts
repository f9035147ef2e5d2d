import { expect, test } from 'vitest';
import { heardBy } from '../contract/checks';
import { connect, expectProblem, ifMatch, listen, newUser, uniqueWord } from '../contract/client';

export function protocolContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());
  const create = async () => (await api().send('POST', '/users', newUser())).body;
  const freshKey = () => ({ 'Idempotency-Key': uniqueWord() });

  test('reports its health', async () => {
    expect(await api().read('/health')).toEqual({ status: 'ok' });
  });

  test.each([
    ['page=0', 'page'],
    ['page=1e1', 'page'],
    ['page=99999999999999999999', 'page'],
    ['pageSize=101', 'pageSize'],
    ['sort=bio', 'sort'],
    ['role=admin&role=editor', 'role'],
    ['colour=red', 'colour'],
    ['__proto__=1', '__proto__'],
    ['q=%00', 'q'],
    [`q=${'a'.repeat(201)}`, 'q'],
  ])('refuses the query %s', async (query, field) => {
    expectProblem(await api().send('GET', `/users?${query}`), 400, 'invalid_query', [field]);
  });

  test.each(['/nothing', '/users/abc', '/users/0', '/users/99999999999'])(
    '%s is not found',
    async (path) => {
      expectProblem(await api().send('GET', path), 404, 'not_found');
    },
  );

  test('names the methods that a route takes', async () => {
    const response = await api().send('PUT', '/users/1', {});
    expectProblem(response, 405, 'method_not_allowed');
    expect(response.headers.get('Allow')).toBe('GET, PATCH, DELETE');
  });

  test('a body must be a JSON object', async () => {
    expectProblem(await api().send('POST', '/users', '{"name":'), 400, 'invalid_json');
    expectProblem(await api().send('POST', '/users', '[]'), 422, 'invalid_body');
    const asText = await api().send('POST', '/users', newUser(), { 'Content-Type': 'text/plain' });
    expectProblem(asText, 415, 'unsupported_media_type');
  });

  test('a patch must name the present version', async () => {
    const { id } = await create();
    const patch = (age, headers?) => api().send('PATCH', `/users/${id}`, { age }, headers);
    const { body: current } = await patch(40, ifMatch(1));

    expectProblem(await patch(50), 428, 'version_required');
    expectProblem(await patch(50, { 'If-Match': 'two' }), 400, 'bad_request');
    const stale = await patch(50, ifMatch(1));
    expectProblem(stale, 412, 'version_conflict');
    expect(stale.body.current).toEqual(current);
    expect(await api().read(`/users/${id}`)).toEqual(current);
  });

  test.each([
    ['*', 200],
    ['"7", W/"1"', 200],
    ['"other",,"1"', 200],
    ['"7", "8"', 412],
    ['"1", *', 400],
    [',', 400],
  ])('If-Match: %s gets %i', async (header, status) => {
    const { id } = await create();
    expect((await api().send('PATCH', `/users/${id}`, {}, { 'If-Match': header })).status).toBe(
      status,
    );
  });

  test('of simultaneous patches to one version, one wins', async () => {
    const { id } = await create();
    const responses = await Promise.all(
      [21, 22, 23, 24, 25].map((age) => api().send('PATCH', `/users/${id}`, { age }, ifMatch(1))),
    );
    const winners = responses.filter(({ status }) => status !== 412);
    expect(winners.map(({ body }) => body)).toEqual([await api().read(`/users/${id}`)]);
  });

  test('simultaneous repeats of a key get one answer and make one change', async () => {
    const [user, key] = [newUser(), freshKey()];
    const responses = await Promise.all(
      Array.from({ length: 5 }, () => api().send('POST', '/users', user, key)),
    );
    const { items } = await api().read(`/users?q=${user.email}`);

    expect(items).toHaveLength(1);
    for (const response of responses) {
      expect(response).toMatchObject({ status: 201, body: items[0] });
    }
  });

  test('a key is checked before If-Match, and replays a deletion too', async () => {
    const [{ id }, patchKey, deleteKey] = [await create(), freshKey(), freshKey()];
    const patch = () =>
      api().send('PATCH', `/users/${id}`, { age: 40 }, { ...patchKey, ...ifMatch(1) });
    const remove = () => api().send('DELETE', `/users/${id}`, undefined, deleteKey);

    const first = await patch();
    expect(await patch()).toMatchObject({ status: 200, body: first.body });
    expect([(await remove()).status, (await remove()).status]).toEqual([204, 204]);
  });

  test('a key belongs to the first request that succeeds with it', async () => {
    const [{ email }, key] = [await create(), freshKey()];
    expectProblem(await api().send('POST', '/users', newUser({ email }), key), 409, 'email_taken');
    expect((await api().send('POST', '/users', newUser(), key)).status).toBe(201);
    expectProblem(
      await api().send('POST', '/users', newUser(), key),
      422,
      'idempotency_key_reused',
    );
  });

  test('each commit is announced once; a refusal and a replay are not', async () => {
    const [feed, user, key] = [await listen(baseUrl()), newUser(), freshKey()];
    await heardBy([feed], api());
    const { id } = (await api().send('POST', '/users', user, key)).body;
    await api().send('POST', '/users', user, key);
    await api().send('POST', '/users', user);
    await api().send('PATCH', `/users/${id}`, { age: 50 }, ifMatch(1));
    await api().send('DELETE', `/users/${id}`);

    const change = { topic: 'users', id };
    expect(await heardBy([feed], api())).toEqual([[change, change, change]]);
  });

  test('a tag is compared as text, in either header', async () => {
    const user = await create();
    for (const headers of [{ 'If-Match': '"01"' }, { 'If-None-Match': '"7", W/"1"' }]) {
      const refused = await api().send('DELETE', `/users/${user.id}`, undefined, headers);
      expectProblem(refused, 412, 'version_conflict');
      expect(refused.body.current).toEqual(user);
    }
  });
}
