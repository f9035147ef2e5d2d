import { ProblemError } from './problems';

export const toEntityTag = (version: number): string => `"${version}"`;

/** Throws unless `If-Match` is `*`, or lists the record's present version. */
export function checkVersion(current: { version: number }, ifMatch: string | undefined): void {
  if (!ifMatch) {
    throw new ProblemError('version_required', 'Send the version that you read as If-Match.');
  }
  if (ifMatch === '*') return;
  // A compressing proxy turns "3" into W/"3", which still names version 3.
  const tags = ifMatch.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (!tags.every((tag) => /^("[^"]*")?$/.test(tag)) || !tags.some((tag) => /^"\d+"$/.test(tag))) {
    throw new ProblemError('bad_request', 'If-Match must be a version in quotes, such as "3".');
  }
  if (!tags.some((tag) => Number(tag.slice(1, -1)) === current.version)) {
    throw new ProblemError('version_conflict', 'Someone else changed this first.', { current });
  }
}

/** For a deletion, where `If-Match` may be left out. */
export function checkVersionIfGiven(
  current: { version: number },
  ifMatch: string | undefined,
): void {
  if (ifMatch) checkVersion(current, ifMatch);
}
