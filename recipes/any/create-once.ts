// The bug: a new record's save gets no answer, and the person edits the form and saves again. That
// is another write with another key, so it makes a second record. Here the first one is updated.
//
//   const create = createOnce(isDelay);
//   await create(draftId, { key, send: () => api.create(fields, key) }, ({ id }) => api.update(id, fields));
//
// `send` rejects when it fails, and `isDelay` is true of every error but the API's own refusal.

interface Creation<Saved> {
  /** The idempotency key, which changes when the draft does. */
  key: string;
  send: () => Promise<Saved>;
}

export function createOnce<Saved>(isDelay: (error: unknown) => boolean) {
  const unconfirmed = new Map<string, Creation<Saved>>();

  function ignoreRefusal(error: unknown): undefined {
    if (isDelay(error)) throw error;
  }

  /** `draftId` is the same for every save of one form, however it is edited in between. */
  return async (
    draftId: string,
    write: Creation<Saved>,
    update: (made: Saved) => Promise<Saved>,
  ): Promise<Saved> => {
    const earlier = unconfirmed.get(draftId);
    const made = earlier?.key !== write.key && (await earlier?.send().catch(ignoreRefusal));
    if (made) return update(made);

    unconfirmed.delete(draftId);
    return write.send().catch((error: unknown) => {
      if (isDelay(error)) unconfirmed.set(draftId, write);
      throw error;
    });
  };
}
