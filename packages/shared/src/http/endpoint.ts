import * as z from 'zod/mini';
import { fromDigits, idSchema } from '../records/fields';

export interface Endpoint {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Paths are matched in the table's order, so a fixed segment goes before a parameter. */
  path: string;
  params?: z.ZodMiniObject;
  query?: z.ZodMiniObject;
  body?: z.ZodMiniObject;
  /** Beyond those that every endpoint takes. */
  headers?: z.ZodMiniObject;
  /** Present where the route checks the record's version. */
  ifMatch?: 'required' | 'optional';
  /** 200 unless given. */
  status?: 200 | 201 | 204;
  response?: z.ZodMiniType;
}

/** The parameters of a path such as `/users/:id`. */
export const byId = z.object({ id: fromDigits(idSchema) });
