import * as z from 'zod/mini';

const STATUS_OF_CODE = {
  bad_request: 400,
  invalid_json: 400,
  invalid_query: 400,
  unauthorized: 401,
  forbidden_host: 403,
  forbidden_origin: 403,
  not_found: 404,
  method_not_allowed: 405,
  request_timeout: 408,
  conflict: 409,
  version_conflict: 412,
  precondition_failed: 412,
  body_too_large: 413,
  unsupported_media_type: 415,
  invalid_body: 422,
  idempotency_key_reused: 422,
  version_required: 428,
  rate_limited: 429,
  internal_error: 500,
  unavailable: 503,
} as const;

export type ProblemCode = keyof typeof STATUS_OF_CODE;

const TITLES: Record<(typeof STATUS_OF_CODE)[ProblemCode], string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  408: 'Request Timeout',
  409: 'Conflict',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  503: 'Service Unavailable',
};

export const PROBLEM_TYPE = 'application/problem+json';

export const fieldErrorSchema = z.object({ field: z.string(), message: z.string() });

/** The body of every error response (RFC 9457). */
export const problemSchema = z.object({
  status: z.int(),
  title: z.string(),
  detail: z.string(),
  code: z.string(),
  errors: z.optional(z.array(fieldErrorSchema)),
  /** Where someone else changed the record first: the record as it is now. */
  current: z.optional(z.unknown()),
});

export type Problem = z.output<typeof problemSchema>;
export type FieldError = z.output<typeof fieldErrorSchema>;

/** A refusal. Handlers throw it, and the server or the mock turns it into a response. */
export class ProblemError extends Error {
  readonly problem: Problem;

  /** `code` decides the status. A resource can answer with a code of its own, given in `more`. */
  constructor(
    code: ProblemCode,
    detail: string,
    more?: Partial<Pick<Problem, 'code' | 'errors' | 'current'>>,
  ) {
    super(detail);
    const status = STATUS_OF_CODE[code];
    this.problem = { status, title: TITLES[status], detail, code, ...more };
  }
}

export const notFound = (what: string): ProblemError =>
  new ProblemError('not_found', `That ${what} does not exist, or has been deleted.`);

export const fieldProblem = (
  code: ProblemCode,
  field: string,
  message: string,
  ownCode: string = code,
): ProblemError => new ProblemError(code, message, { code: ownCode, errors: [{ field, message }] });

export const conflict = (code: string, detail: string, current?: unknown): ProblemError =>
  new ProblemError('conflict', detail, { code, current });

export const routeNotFound = (): ProblemError =>
  new ProblemError('not_found', 'There is no such route. See /api/openapi.json.');

export const methodNotAllowed = (allowed: string): ProblemError =>
  new ProblemError('method_not_allowed', `This route takes ${allowed}.`);

export const keyReused = (): ProblemError =>
  new ProblemError('idempotency_key_reused', 'This Idempotency-Key belongs to another request.');

/** A body can hold thousands of faults, or one huge key, and its answer must stay short. */
const MAX_ERRORS = 20;
const MAX_UNKNOWN_KEYS = 5;
const MAX_KEY_LENGTH = 50;

/** The first fault of each field. */
export function fieldErrors(error: z.core.$ZodError): FieldError[] {
  const all = error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.slice(0, MAX_UNKNOWN_KEYS).map((key) => ({
          field: [...issue.path, key.slice(0, MAX_KEY_LENGTH)].join('.'),
          message: 'Not allowed.',
        }))
      : { field: issue.path.join('.'), message: issue.message },
  );
  const seen = new Set<string>();
  return all.filter(({ field }) => !seen.has(field) && seen.add(field));
}

/** Returns what the schema makes of the value, or throws a problem that lists the faults. */
export function parseOrRefuse<Schema extends z.ZodMiniType>(
  schema: Schema,
  value: unknown,
  code: ProblemCode = 'invalid_body',
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const errors = fieldErrors(result.error).slice(0, MAX_ERRORS);
  const detail = errors.map(({ field, message }) => `${field || 'body'}: ${message}`).join(' ');
  throw new ProblemError(code, detail, { errors });
}
