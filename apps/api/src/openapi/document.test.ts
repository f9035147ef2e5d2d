import { Validator } from '@seriousme/openapi-schema-validator';
import { endpoints } from '@state-lab/shared';
import { connect } from '@state-lab/shared/contract';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { serveForTest } from '../../test/servers';
import { toSchemaObject } from './schemas';

const served = async () => connect(`${(await serveForTest()).url}/api`).read('/openapi.json');

test('an independent validator accepts the document as OpenAPI 3.1', async () => {
  const [validator, document] = [new Validator(), await served()];
  expect([await validator.validate(document), validator.version]).toEqual([{ valid: true }, '3.1']);
  expect((await new Validator().validate({ ...document, paths: { users: 1 } })).valid).toBe(false);
});

test('it describes every endpoint, with its parameters and body', async () => {
  const { paths, components } = await served();
  const operations = Object.values(paths).flatMap((methods) => Object.values(methods));
  expect(new Set(operations.map(({ operationId }) => operationId))).toEqual(
    new Set(Object.keys(endpoints)),
  );

  expect(paths['/users'].get.parameters).toContainEqual({
    name: 'pageSize',
    in: 'query',
    required: false,
    schema: { type: 'integer', minimum: 1, maximum: 100, default: 10 },
  });
  expect(paths['/products'].get.parameters.map(({ name }) => name)).toContain('cursor');
  expect(components.schemas.UserPage.required).toEqual([
    'items',
    'pageSize',
    'total',
    'nextCursor',
  ]);
  expect(paths['/users/{id}'].patch.parameters.map(({ name }) => name)).toEqual([
    'id',
    'If-Match',
    'Idempotency-Key',
  ]);
  expect(paths['/users'].post).toMatchObject({
    requestBody: {
      content: { 'application/json': { schema: { $ref: '#/components/schemas/NewUser' } } },
    },
    responses: { 201: { headers: { ETag: {}, Location: {} } } },
  });
  expect(components.schemas.CartLine.properties.product).toEqual({
    $ref: '#/components/schemas/Product',
  });
  expect(components.schemas.NewUser.required).toEqual([
    'name',
    'email',
    'role',
    'status',
    'gender',
    'age',
    'height',
    'heightUnit',
  ]);
});

test('a schema that has no name is written out', () => {
  expect(toSchemaObject(z.object({ title: z.string() }))).toMatchObject({
    properties: { title: { type: 'string' } },
  });
});
