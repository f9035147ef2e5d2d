// How the cart's waiting changes are stored: format 1, which old pages read too.
import type { StorageOptions } from '@recipes/any/stored-writes';
import { productSchema } from '@state-lab/shared';
import * as z from 'zod/mini';
import type { Connection } from '@/client/connection';

const changeSchema = z.object({
  product: productSchema,
  quantity: z.int().check(z.gte(0)),
  isAdd: z.boolean(),
  /** The version of the cart whose line it changes. A new line has none. */
  cartVersion: z.optional(z.int().check(z.gte(0))),
  /** The quantity that the person was looking at, if the cart had loaded. */
  replaces: z.optional(z.int().check(z.gte(0))),
});

export type QueuedChange = z.output<typeof changeSchema>;

export const storedChanges = ({ device, cartId }: Connection): StorageOptions<QueuedChange> => ({
  device,
  prefix: `state-lab.change.${cartId}.`,
  isChange: (value): value is QueuedChange => changeSchema.safeParse(value).success,
  layout: {
    toStored: ({ change, ...write }) => ({ ...write, ...change }),
    fromStored: (stored) => ({ ...stored, change: changeSchema.parse(stored) }),
  },
});
