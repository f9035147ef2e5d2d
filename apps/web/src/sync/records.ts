// Whatever in an answer has an id and a version is a record, and its newest copy wins.
import { createNewestCopies, type Versioned } from '@recipes/any/newest-wins';
import type { EndpointName } from '@state-lab/shared';
import { collectionOf } from './requests';

type Row = Versioned & { id: number };

const isRecord = (value: unknown): value is Row =>
  value instanceof Object && 'id' in value && 'version' in value;

export const isList = (answer: unknown): answer is { items: Row[] } =>
  answer instanceof Object && 'items' in answer && !('id' in answer);

export function createRecords() {
  const copies = createNewestCopies();
  const newest = <Item>(name: EndpointName, item: Item): Item =>
    isRecord(item) ? copies.newest(`${collectionOf(name)}/${item.id}`, item) : item;

  return {
    newest,
    /** The same answer, made of the newest copy of each record in it. */
    newestIn: (name: EndpointName, answer: unknown): unknown =>
      isList(answer)
        ? { ...answer, items: answer.items.map((item) => newest(name, item)) }
        : newest(name, answer),
    forget: copies.forget,
  };
}
