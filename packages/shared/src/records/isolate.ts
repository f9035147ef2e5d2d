/** The blocks of right-to-left scripts, and the controls that set a direction. */
const DIRECTIONAL =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\p{Bidi_Control}]/u;

/**
 * What `<bdi>` does, for a user's text inside a string. Without it, a Hebrew name changes places
 * with the numbers and names beside it. The text's own isolates go, since one could end this one.
 */
export const isolate = (text: string): string =>
  DIRECTIONAL.test(text) ? `\u2068${text.replace(/[\u2066-\u2069]/g, '')}\u2069` : text;
