import { ProblemError } from './problems';

/** A write's preconditions, as they were sent. */
export interface Conditions {
  ifMatch: string | undefined;
  ifNoneMatch: string | undefined;
}

export const toEntityTag = (version: number): string => `"${version}"`;

/** For a patch, which must say what version it is based on. */
export function checkVersion(current: { version: number }, conditions: Conditions): void {
  if (!conditions.ifMatch) {
    throw new ProblemError('version_required', 'Send the version that you read as If-Match.');
  }
  checkVersionIfGiven(current, conditions);
}

/** For a deletion, where `If-Match` may be left out. */
export function checkVersionIfGiven(current: { version: number }, conditions: Conditions): void {
  if (!areMet(conditions, ['*', toEntityTag(current.version)])) {
    throw new ProblemError('version_conflict', 'Someone else changed this first.', { current });
  }
}

/** For a target that has no ETag. Only `*` can match it, and only while it exists. */
export function checkUnversioned(conditions: Conditions, { exists }: { exists: boolean }): void {
  if (!areMet(conditions, exists ? ['*'] : [])) {
    const state = exists ? 'exists, and has no ETag' : 'does not exist';
    throw new ProblemError('precondition_failed', `A precondition is false: the target ${state}.`);
  }
}

/** `matching` holds the tags that name the target as it is now. */
function areMet({ ifMatch, ifNoneMatch }: Conditions, matching: string[]): boolean {
  const matches = (tags: string[]) => tags.some((tag) => matching.includes(tag));
  if (ifMatch !== undefined) {
    const tags = readTags('If-Match', ifMatch);
    if (!tags.some((tag) => /^(\*|"\d+")$/.test(tag))) throw malformed('If-Match');
    if (!matches(tags)) return false;
  }
  return ifNoneMatch === undefined || !matches(readTags('If-None-Match', ifNoneMatch));
}

function readTags(header: string, value: string): string[] {
  if (value === '*') return [value];
  // A compressing proxy turns "3" into W/"3", which still names version 3.
  const tags = value.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (!tags.every((tag) => /^("[^"]*")?$/.test(tag))) throw malformed(header);
  return tags;
}

const malformed = (header: string): ProblemError =>
  new ProblemError('bad_request', `${header} must be a version in quotes, such as "3".`);
