// A write that could not be confirmed may have happened. A later read can show that it did.
import type { EndpointName } from '@state-lab/shared';
import { isUnconfirmed, toFailure, type Failure } from '@/client/failure';
import { collectionOf, endpointOf, recordEndpoint, type AnyCall, type Send } from './requests';

interface Unconfirmed extends AnyCall {
  name: EndpointName;
  failure: Failure;
}

export function watchArrivals(api: Send, onArrived: (failure: Failure) => void) {
  /** The latest for each record and kind of write. */
  const unconfirmed = new Map<string, Unconfirmed>();

  /** Undefined while the record is as it was, since the write may still be on its way. */
  async function hasArrived(
    { name, params, body = {}, version }: Unconfirmed,
    list: { id: number }[],
  ) {
    // A record can leave a list by a filter or a page, so only a 404 shows that it has gone.
    const readOne = recordEndpoint(name, 'GET');
    const record =
      list.find(({ id }) => id === params?.id) ??
      (readOne &&
        (await api(readOne, { params }).catch((error: unknown) => {
          if (toFailure(error).code !== 'not_found') throw error;
        })));
    if (endpointOf(name).method === 'DELETE') return record ? undefined : true;
    const fields = new Map(Object.entries(record ?? {}));
    if (fields.get('version') === version) return undefined;
    return Object.entries(body).every(([field, value]) => fields.get(field) === value);
  }

  return {
    writeFailed(name: EndpointName, call: AnyCall, failure: Failure): void {
      const { method, ifMatch } = endpointOf(name);
      if (!(ifMatch || method === 'DELETE') || !isUnconfirmed(failure)) return;
      unconfirmed.set(`${name}/${call.params?.id}`, { ...call, name, failure });
    },

    listRead(name: EndpointName, list: { id: number }[]): void {
      for (const [key, write] of unconfirmed) {
        if (collectionOf(write.name) !== collectionOf(name)) continue;
        // If this cannot be told now, the next read asks again.
        void hasArrived(write, list)
          .catch(() => undefined)
          .then((arrived) => {
            if (arrived === undefined || !unconfirmed.delete(key)) return;
            if (arrived) onArrived(write.failure);
          });
      }
    },
  };
}
