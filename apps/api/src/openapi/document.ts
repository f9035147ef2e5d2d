import {
  answerHeaderNames,
  endpoints,
  PROBLEM_TYPE,
  problemSchema,
  type Endpoint,
} from '@state-lab/shared';
import * as z from 'zod/mini';
import { version } from '../../../../package.json';
import { namedSchemas, toSchemaObject } from './schemas';

const json = (schema: z.ZodMiniType) => ({
  'application/json': { schema: toSchemaObject(schema) },
});

/** A URL holds only text, so parameters are described by the values that they are read as. */
function parametersIn(place: 'path' | 'query' | 'header', schema: z.ZodMiniObject | undefined) {
  const properties = (schema && z.toJSONSchema(schema, { io: 'output' }).properties) ?? {};
  return Object.entries(properties).map(([name, each]) => ({
    name,
    in: place,
    required: place === 'path',
    schema: each,
  }));
}

const header = (name: string, required: boolean, description: string) => ({
  name,
  in: 'header',
  required,
  description,
  schema: { type: 'string' },
});

const ANSWER_HEADERS = {
  ETag: { description: 'The version, for If-Match.', schema: { type: 'string' } },
  Location: { description: 'Where to read the new record.', schema: { type: 'string' } },
};

function toOperation(name: string, endpoint: Endpoint) {
  const { method, path, params, query, body, ifMatch, status = 200, response } = endpoint;
  const headers = answerHeaderNames(endpoint).map((each) => [each, ANSWER_HEADERS[each]] as const);
  return {
    operationId: name,
    tags: [path.split('/')[1]],
    ...(name === 'getHealth' && { security: [] }),
    parameters: [
      ...parametersIn('path', params),
      ...parametersIn('query', query),
      ...(ifMatch
        ? [
            header(
              'If-Match',
              ifMatch === 'required',
              'The ETag that was read, a list of them, or *.',
            ),
          ]
        : []),
      ...parametersIn('header', endpoint.headers),
      ...(method === 'GET'
        ? []
        : [header('Idempotency-Key', false, 'A repeat within 24 hours gets the first answer.')]),
    ],
    ...(body && { requestBody: { required: true, content: json(body) } }),
    responses: {
      [status]: {
        description: 'Success',
        ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
        ...(response && { content: json(response) }),
      },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function createDocument() {
  const paths: Record<string, Record<string, unknown>> = {};
  for (const [name, endpoint] of Object.entries(endpoints)) {
    const operations = (paths[endpoint.path.replace(/:(\w+)/g, '{$1}')] ??= {});
    operations[endpoint.method.toLowerCase()] = toOperation(name, endpoint);
  }

  return {
    openapi: '3.1.0',
    info: {
      title: 'State Lab',
      version,
      description: 'Any money is in cents. The change feed is a WebSocket at /changes.',
    },
    servers: [{ url: '/api' }],
    // A token is needed only where the server has one.
    security: [{}, { token: [] }],
    paths,
    components: {
      schemas: namedSchemas(),
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: {
        Problem: {
          description: 'A refusal or a failure',
          content: { [PROBLEM_TYPE]: { schema: toSchemaObject(problemSchema) } },
        },
      },
    },
  };
}
