/** A list provides this id, so a change to a record on any of its pages reaches it. */
export const PARTIAL_LIST = 'PARTIAL-LIST';

/** What a change invalidates. The lists are sorted and filtered, so an edit can shift any page. */
export const changeTags = <Type extends string>(type: Type, id: number) => [
  { type, id },
  { type, id: PARTIAL_LIST },
];
