import { createHash } from 'node:crypto';

/** For a secret that has to be recognised later, but must not be stored or passed on. */
export const digest = (text: string): string =>
  createHash('sha256').update(text).digest('base64url');
