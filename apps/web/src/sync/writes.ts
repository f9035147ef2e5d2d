// Which guard a write needs follows from its endpoint.
import { createOnce } from '@recipes/any/create-once';
import { createQueues } from '@recipes/any/ordered-writes';
import { createOwnWrites } from '@recipes/any/own-writes';
import { randomId } from '@recipes/any/random-id';
import type { EndpointName } from '@state-lab/shared';
import { toFailure } from '@/client/failure';
import { failures, isDelay } from './answers';
import { endpointOf, recordEndpoint, type AnyCall, type Send } from './requests';

type Saved = { id: number; version: number };

/** If someone else has deleted it first, the aim is met. */
function ignoreNotFound(error: unknown): void {
  if (toFailure(error).code !== 'not_found') throw error;
}

export function guardRecordWrites(api: Send) {
  const enqueue = createQueues();
  const create = createOnce<Saved>(isDelay);
  const savers = new Map<string, ReturnType<typeof createOwnWrites<Saved>>>();
  // A creation and an update both answer with the record.
  const save = api as (name: EndpointName, call: AnyCall) => Promise<Saved>;

  function update(name: EndpointName, { version = 0, ...call }: AnyCall): Promise<Saved> {
    const record = `${name}/${call.params?.id}`;
    const saver = savers.get(record) ?? createOwnWrites<Saved>(failures);
    savers.set(record, saver);
    const send = (basedOn: number, idempotencyKey: string) =>
      save(name, { ...call, version: basedOn, idempotencyKey });
    return saver(version, send, call.idempotencyKey);
  }

  function sendNow(name: EndpointName, call: AnyCall): Promise<unknown> {
    const { draftId, version, params, body, idempotencyKey: key = randomId() } = call;
    const { method, ifMatch } = endpointOf(name);
    if (method === 'DELETE') return api(name, call).catch(ignoreNotFound);
    if (ifMatch === 'required') return update(name, call);
    const patch = recordEndpoint(name, 'PATCH');
    if (draftId === undefined || !patch) return api(name, call);

    const send = () => save(name, { params, body, idempotencyKey: key });
    return create(draftId, { key, send }, (made) =>
      update(patch, {
        ...call,
        params: { ...params, id: made.id },
        version: version ?? made.version,
      }),
    );
  }

  return {
    /** One record's writes go out one at a time, also those to a path below it. */
    send(name: EndpointName, call: AnyCall): Promise<unknown> {
      const [collection] = endpointOf(name).path.split('/:id');
      const record = call.params?.id ?? call.draftId ?? randomId();
      return enqueue(`${collection}/${record}`, () => sendNow(name, call));
    },
    forgetVersions: (): void => savers.forEach((saver) => saver.forgetVersions()),
  };
}
