/** Every page of a list provides this id, so a change to a record on another page reaches it. */
export const PARTIAL_LIST = 'PARTIAL-LIST';

/** What a page provides: a tag for each of its records, and the list's. */
export const pageTags = <Type extends string>(type: Type, items: { id: number }[] = []) => [
  ...items.map(({ id }) => ({ type, id })),
  { type, id: PARTIAL_LIST },
];

/** What a change invalidates. The lists are sorted and filtered, so an edit can shift any page. */
export const changeTags = <Type extends string>(type: Type, id: number) => [
  { type, id },
  { type, id: PARTIAL_LIST },
];
