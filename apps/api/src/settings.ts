import { fromDigits, oneOf, wholeNumber } from '@state-lab/shared';
import express from 'express';
import * as z from 'zod/mini';
import { isLoopback } from './http/loopback';
import { StartupError } from './startup-error';

const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;

export interface Settings {
  port: number;
  host: string;
  databaseUrl: string;
  accessToken: string | undefined;
  /** Other front ends, spelt as a browser's `Origin` header spells them. */
  allowedOrigins: string[];
  trustProxy: boolean | number | string;
  /** Writes a minute per address. 0 is no limit. */
  rateLimit: number;
  logLevel: string;
}

export function readValue<Value>(name: string, text: string, schema: z.ZodMiniType<Value>): Value {
  const result = schema.safeParse(text);
  if (result.success) return result.data;
  throw new StartupError(
    `${name} cannot be ${JSON.stringify(text)}. ${result.error.issues[0]?.message}`,
  );
}

function toTrustProxy(text: string): Settings['trustProxy'] {
  if (['true', 'false', 'off'].includes(text)) return text === 'true';
  return /^\d+$/.test(text) ? Number(text) : text;
}

function expressAccepts(trustProxy: Settings['trustProxy']): boolean {
  try {
    return Boolean(express().set('trust proxy', trustProxy));
  } catch {
    return false;
  }
}

const trustProxySchema = z
  .pipe(z.string(), z.transform(toTrustProxy))
  .check(z.refine(expressAccepts, 'Give the number of proxies, or their addresses.'));

const originSchema = z.pipe(
  z
    .string()
    .check(
      z.refine(
        (text) => /^[^/]+:\/\/[^/\\*?#@]+\/?$/.test(text) && URL.canParse(text),
        'List exact origins with no path, such as https://app.example.com,http://localhost:5173.',
      ),
    ),
  z.transform((text) => `${new URL(text).protocol}//${new URL(text).host}`),
);

const originsSchema = z.pipe(
  z.transform((text: string): string[] => text.match(/[^\s,]+/g) ?? []),
  z.array(originSchema),
);

export function readSettings(environment: Record<string, string | undefined>): Settings {
  function read<Value>(name: string, schema: z.ZodMiniType<Value>, fallback: Value): Value {
    const text = environment[name]?.trim();
    return text ? readValue(name, text, schema) : fallback;
  }

  // Checked apart, because the usual message would print it.
  const accessToken = environment.ACCESS_TOKEN?.trim() || undefined;
  if (accessToken && !/^[!-~]+$/.test(accessToken)) {
    throw new StartupError(
      'ACCESS_TOKEN has to fit in a header. Use ASCII characters, with no spaces.',
    );
  }

  return {
    port: read('PORT', fromDigits(wholeNumber(0, 65535)), 3000),
    host: read('HOST', z.string(), '127.0.0.1'),
    databaseUrl: read('DATABASE_URL', z.string(), 'data/state-lab.db'),
    accessToken,
    allowedOrigins: read('ALLOWED_ORIGINS', originsSchema, []),
    trustProxy: read('TRUST_PROXY', trustProxySchema, false),
    rateLimit: read('RATE_LIMIT', fromDigits(wholeNumber(0, 1_000_000_000)), 6000),
    logLevel: read('LOG_LEVEL', oneOf(LOG_LEVELS), 'info'),
  };
}

export function checkExposure({ host, accessToken }: Settings): void {
  if (accessToken || isLoopback(host)) return;
  throw new StartupError(
    `HOST ${JSON.stringify(host)} is open to other machines. Set ACCESS_TOKEN to a long random secret.`,
  );
}
