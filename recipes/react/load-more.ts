// The bug: an infinite query shows a row twice once it has crossed the cursor, and loses a press of
// "Load more" that meets a refetch. These two suit TanStack Query and RTK Query alike.
//
//   const items = withoutRepeats(data.pages.flatMap((page) => page.items));
//   const [wantsMore, askForMore] = useWantsMore(query, data?.pages.length, hasNextPage);
//   useEffect(() => { if (wantsMore && !isFetching && !isError) void fetchNextPage(); });
import { useState } from 'react';

/** A record that has moved past the cursor comes again. It keeps its later place. */
export function withoutRepeats<Item extends { id: string | number }>(items: Item[]): Item[] {
  const lastIndexOf = new Map(items.map(({ id }, index) => [id, index]));
  return items.filter(({ id }, index) => lastIndexOf.get(id) === index);
}

/** Remembers a press of "Load more" until a page is added, the list ends or the query changes. */
export function useWantsMore(
  query: unknown,
  pages: number | undefined,
  hasNextPage: boolean,
): [wantsMore: boolean, askForMore: () => void] {
  const list = JSON.stringify({ query, pages });
  const [pressedOn, setPressedOn] = useState<string>();
  const wantsMore = hasNextPage && pressedOn === list;
  if (pressedOn !== undefined && !wantsMore) setPressedOn(undefined);
  return [wantsMore, () => setPressedOn(list)];
}
