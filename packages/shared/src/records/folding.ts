/** Letters that readers treat as accented or joined, but Unicode does not decompose. */
const PLAIN_LETTERS: Record<string, string> = {
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ŧ: 't',
  þ: 'th',
  ё: 'е',
};

/** Zero-width spaces, joiners, soft hyphens and the like. The tags that pick a flag do show. */
const INVISIBLE = /(🏴[\u{e0020}-\u{e007f}]+)|\p{Default_Ignorable_Code_Point}/gu;

/** Vowel and recitation marks of Hebrew, Arabic and Syriac, and the stroke that stretches Arabic. */
const OPTIONAL_MARK =
  /(?=\p{Mn})[\u0591-\u05c7\u0610-\u0652\u0656-\u06ed\u0711-\u074a\u08ca-\u08ff]|\u0640/gu;

export const withoutInvisibles = (text: string): string => text.replace(INVISIBLE, '$1');

const withoutExtras = (text: string): string => withoutInvisibles(text).replace(OPTIONAL_MARK, '');

/** Unicode's full case folding (`ß` is `ss`, `ς` is `σ`), which JavaScript lacks. */
function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFC');
}

/** The form that text is searched and sorted by: no case, accents, width or curly apostrophes. */
export function fold(text: string): string {
  const plain = withoutExtras(text.normalize('NFKD'));
  // In other scripts a mark makes another letter (か and が, и and й), so it stays.
  const unaccented = plain.replace(/([\p{sc=Latin}\p{sc=Greek}])\p{M}+/gu, '$1');
  return foldCase(unaccented)
    .replace(/(\p{sc=Cyrillic})[\u0300\u0301]/gu, '$1')
    .replace(/[æðđħłøœŧþё]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[‘’ʼ]/g, "'")
    .replace(/\s+/g, ' ');
}

/** Names with the same key are the same name: they differ in case, spacing or what may be left out. */
export const nameKey = (name: string): string =>
  foldCase(withoutExtras(name.normalize('NFD')))
    .trim()
    .replace(/\s+/g, ' ');

/** A search matches a record when every one of these occurs in the record's folded text. */
export function searchWords(search: string): string[] {
  return [...new Set(fold(search).split(' '))].filter((word) => word !== '');
}

/** Orders as the databases do. JavaScript's `<` compares UTF-16 units, which differs. */
export function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index += 1;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
