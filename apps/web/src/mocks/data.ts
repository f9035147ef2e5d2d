import { notFound, type User } from '@state-lab/shared';
import { sampleUsers } from '@state-lab/shared/sample-data';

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

/** What one database holds. */
export interface MockData {
  users: Table<User>;
  /** By idempotency key. */
  answers: Map<string, { request: string; answer: string | undefined }>;
}

export function createData(): MockData {
  const users = new Table<User>('user');
  for (const user of sampleUsers()) users.put({ ...user, id: users.nextId(), version: 1 });
  return { users, answers: new Map() };
}
