// The bug: the page is closed while a write is unanswered, and nobody learns that it was lost.
// This has the browser ask first, and only then: a standing listener would nag, and can keep the
// page out of the back/forward cache.
//
//   const saved = await askBeforeUnload(api.save(user));

/** Returns a function that stops asking. Each call has a listener of its own, so nothing needs counting. */
export function startAsking(page: EventTarget = window): () => void {
  const ask = (event: Event) => event.preventDefault();
  page.addEventListener('beforeunload', ask);
  return () => page.removeEventListener('beforeunload', ask);
}

/** Pass the whole write, with its retries and its time in a queue. */
export const askBeforeUnload = <Result>(
  write: Promise<Result>,
  page?: EventTarget,
): Promise<Result> => write.finally(startAsking(page));
