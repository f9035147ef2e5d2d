import { fromDigits, oneOf, wholeNumber } from '@state-lab/shared';
import * as z from 'zod/mini';
import { StartupError } from './startup-error';

const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;

export interface Settings {
  port: number;
  host: string;
  databaseUrl: string;
  logLevel: string;
}

export function readSettings(environment: Record<string, string | undefined>): Settings {
  function read<Value>(name: string, schema: z.ZodMiniType<Value>, fallback: Value): Value {
    const text = environment[name]?.trim();
    if (!text) return fallback;
    const result = schema.safeParse(text);
    if (result.success) return result.data;
    const advice = result.error.issues[0]?.message;
    throw new StartupError(`${name} cannot be ${JSON.stringify(text)}. ${advice}`);
  }

  return {
    port: read('PORT', fromDigits(wholeNumber(0, 65535)), 3000),
    host: read('HOST', z.string(), '127.0.0.1'),
    databaseUrl: read('DATABASE_URL', z.string(), 'data/state-lab.db'),
    logLevel: read('LOG_LEVEL', oneOf(LOG_LEVELS), 'info'),
  };
}
