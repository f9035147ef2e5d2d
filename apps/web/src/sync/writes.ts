// Which guard each of this API's writes needs. The cart's lines have the queue instead.
import { createOnce } from '@recipes/any/create-once';
import { createQueues } from '@recipes/any/ordered-writes';
import { createOwnWrites } from '@recipes/any/own-writes';
import { randomId } from '@recipes/any/random-id';
import type { EndpointName } from '@state-lab/shared';
import { toFailure } from '@/client/failure';
import { failures, isDelay } from './answers';
import { resourceOf, type AnyCall, type Send } from './requests';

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
    const { draftId, version, body, idempotencyKey: key = randomId() } = call;
    if (name.startsWith('delete')) return api(name, call).catch(ignoreNotFound);
    if (name.startsWith('update')) return update(name, call);
    if (draftId === undefined) return api(name, call);

    const send = () => save(name, { body, idempotencyKey: key });
    return create(draftId, { key, send }, (made) =>
      update(name === 'createUser' ? 'updateUser' : 'updateProduct', {
        ...call,
        params: { id: made.id },
        version: version ?? made.version,
      }),
    );
  }

  return {
    /** One record's writes go out one at a time. */
    send: (name: EndpointName, call: AnyCall): Promise<unknown> =>
      enqueue(`${resourceOf(name)}/${call.params?.id ?? call.draftId ?? randomId()}`, () =>
        sendNow(name, call),
      ),
    forgetVersions: (): void => savers.forEach((saver) => saver.forgetVersions()),
  };
}
