// What the forms hand to the state code. A form keeps its idempotency key until it is edited, so
// sending the key makes a second press harmless.
import type { NewUser, UserPatch } from '@state-lab/shared';

export interface ProfileSave {
  idempotencyKey: string;
  /** The same for every save of one draft, however it is edited in between. */
  draftId: string;
  fields: NewUser;
  /** Only these go to an existing user, so that a status chosen in the list meanwhile stays. */
  edits: UserPatch;
  /** The version that the draft is based on. A new user has none. */
  version: number | undefined;
}
