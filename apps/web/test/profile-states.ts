import { sampleUsers } from '@state-lab/shared/sample-data';
import { toDraft } from '@/state/profile/draft';

export const user = (changes = {}) => ({
  ...sampleUsers()[0],
  height: 170,
  heightUnit: 'cm',
  id: 1,
  version: 1,
  ...changes,
});

/** A form on `user()`, with some fields typed over. */
export const form = (typed = {}, revision = 0) => ({
  draft: { ...toDraft(user()), ...typed },
  base: { values: toDraft(user()), version: 1 },
  revision,
});
