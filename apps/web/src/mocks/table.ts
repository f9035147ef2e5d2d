import { notFound } from '@state-lab/shared';

/** Records by id. Ids count up and are never used again. */
export class Table<Row extends { id: number }> {
  readonly rows = new Map<number, Row>();
  readonly #noun: string;
  #lastId = 0;

  constructor(noun: string) {
    this.#noun = noun;
  }

  all(): Row[] {
    return [...this.rows.values()];
  }

  get(id: number): Row {
    const row = this.rows.get(id);
    if (!row) throw notFound(this.#noun);
    return row;
  }

  put(row: Row): Row {
    this.rows.set(row.id, row);
    return row;
  }

  nextId(): number {
    return ++this.#lastId;
  }
}
