// What the forms hand to an implementation. A form keeps its idempotency key until it is edited, so
// an implementation that sends the key makes a second press harmless.
import type { NewCategory, NewProduct, NewUser, ProductPatch, UserPatch } from '@state-lab/shared';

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

export interface CategoryCreation {
  idempotencyKey: string;
  fields: NewCategory;
}

export interface ProductCreation {
  idempotencyKey: string;
  draftId: string;
  fields: NewProduct;
}

export interface ProductUpdate {
  idempotencyKey: string;
  id: number;
  version: number;
  fields: ProductPatch;
}

export interface ProductDeletion {
  idempotencyKey: string;
  id: number;
}

export interface Feedback {
  idempotencyKey: string;
  orderId: number;
  text: string;
  /** The feedback that the person has seen and chosen to overwrite. Any other refuses the write. */
  replaces: string | null;
}
