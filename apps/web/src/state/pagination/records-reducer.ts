// A list holds only ids. Without a store to hold the records, this keeps each once, beside the list.
import { cachedIdsOf, type Answer, type List } from './list';
import { isLatest, listReducer, type BindingAction, type ListAction } from './list-reducer';

export interface Records<Item, Id> {
  list: List<Id>;
  items: [Id, Item][];
  lastRequestId: number;
}

/** Each shows on every cached page at once. Invalidate too, if rows may have moved. */
export type ItemAction<Item, Id> =
  { type: 'itemSaved'; item: Item } | { type: 'itemRemoved'; id: Id };

export type RecordsAction<Item, Id> =
  | ListAction
  | BindingAction<Id>
  | ItemAction<Item, Id>
  | { type: 'answered'; requestId: string; answer: Answer<Item> };

export function recordsReducer<Item, Id>(
  state: Records<Item, Id>,
  action: RecordsAction<Item, Id>,
  idOf: (item: Item) => Id,
): Records<Item, Id> {
  /** Records that no cached page lists any more are dropped. */
  function withItems(list: List<Id>, incoming: Item[]): Records<Item, Id> {
    const byId = new Map(state.items);
    for (const item of incoming) byId.set(idOf(item), item);
    const listed = new Set(cachedIdsOf(list));
    return { ...state, list, items: [...byId].filter(([id]) => listed.has(id)) };
  }

  switch (action.type) {
    case 'itemSaved':
      // Scenario: edit-everywhere
      return restart(withItems(state.list, [action.item]));
    case 'itemRemoved':
      return restart({ ...state, items: state.items.filter(([id]) => id !== action.id) });
    case 'answered': {
      const { requestId, answer } = action;
      if (!isLatest(state.list, requestId)) return state;
      const ids = { ...answer, items: answer.items.map(idOf) };
      const list = listReducer(state.list, { type: 'requestSucceeded', requestId, answer: ids });
      return startIfDue(withItems(list, answer.items));
    }
    default: {
      const list = listReducer(state.list, action);
      return list === state.list ? state : startIfDue({ ...state, list });
    }
  }
}

/** An answer that is on its way may predate the change, and would undo it. */
function restart<Item, Id>(state: Records<Item, Id>): Records<Item, Id> {
  if (state.list.request.status !== 'pending') return state;
  return startIfDue({ ...state, list: listReducer(state.list, { type: 'invalidated' }) });
}

/** Gives a request that is due its id, for an Effect to send. A list that nobody shows waits. */
function startIfDue<Item, Id>(state: Records<Item, Id>): Records<Item, Id> {
  if (state.list.request.status !== 'idle' || state.list.readers === 0) return state;
  const lastRequestId = state.lastRequestId + 1;
  const list = listReducer(state.list, { type: 'requestStarted', requestId: `${lastRequestId}` });
  return { ...state, list, lastRequestId };
}
