import type { EndpointName, Input, Output } from '@state-lab/shared';
import type { Announce, Database } from '../db/database';
import type { Db } from '../db/tables';

export interface RouteContext extends Pick<Database, 'userPlans'> {
  /** In a write this is the write's transaction, so throwing undoes everything. */
  db: Db;
  announce: Announce;
}

export type Route<Name extends EndpointName> = (
  input: Input<Name>,
  context: RouteContext,
) => Promise<Output<Name>>;

export type Routes<Names extends EndpointName> = { [Name in Names]: Route<Name> };
