import { isolate, nameKey, nameSchema, type Category } from '@state-lab/shared';
import { useRef, useState, type ReactNode } from 'react';
import type { ProductCreation } from '@/client/catalogue/writes';
import type { Outcome } from '@/client/failure';
import { randomId } from '@recipes/any/random-id';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';
import { useSubmission } from '@/state/hooks/use-submission';
import { useUniqueNames } from '@/state/hooks/use-unique-names';
import { checkProduct } from '@/state/catalogue/product-draft';
import { toFieldErrors } from '@/state/form-check';
import { tidy } from '@/state/typed-input';
import { moveFocus } from '../controls/focus';
import { Form } from '../controls/form';
import { Added } from './added';
import styles from './catalogue.module.css';
import { NameForm } from './name-form';
import { NewProductRow, type DraftedProduct } from './new-product-row';

export type CreateProduct = (write: ProductCreation) => Promise<Outcome<unknown>>;

interface Entry extends DraftedProduct {
  /** The idempotency key of its last save, until it is edited. */
  idempotencyKey?: string | undefined;
  draftId: string;
}

/** Collects several new products, then saves them. Those that are refused stay, with the reason. */
export function NewProducts({
  category,
  tree,
  onCreate,
}: {
  /** Where the next one goes. Each keeps its own. */
  category: Category;
  tree: Category[];
  onCreate: CreateProduct;
}): ReactNode {
  const { names, duplicate, add, rename, remove } = useUniqueNames();
  const [typed, setTyped] = useState<{ text: string; errorText?: string }>({ text: '' });
  const [entries, setEntries] = useState<Entry[]>([]);
  const [added, setAdded] = useState<{ name: string; to: string }[]>([]);
  const { submission, submit } = useSubmission('the new products');
  const panel = useRef<HTMLDivElement>(null);
  const isSaving = submission.status === 'sending';
  useDraftGuard(entries.length > 0 || tidy(typed.text) !== '', isSaving);

  const update = ({ draftId }: Entry, change: Partial<Entry>) =>
    setEntries((all) =>
      all.map((each) => (each.draftId === draftId ? { ...each, ...change } : each)),
    );

  function edit(entry: Entry, change: Partial<DraftedProduct>): void {
    if (change.draft) rename(entry.draft.name, change.draft.name);
    update(entry, { ...change, errors: {}, failure: undefined, idempotencyKey: undefined });
  }

  function addToList(): void {
    const { data: name, error } = nameSchema.safeParse(tidy(typed.text));
    setTyped(error ? { ...typed, errorText: error.issues[0]?.message } : { text: '' });
    if (!name) return;
    add(name);
    if (names.some((each) => nameKey(each) === nameKey(name))) return;
    const draft = { name, price: '', stock: '0' };
    setEntries([...entries, { draftId: randomId(), draft, categoryId: category.id, errors: {} }]);
  }

  function drop({ draftId, draft }: Entry): void {
    remove(draft.name);
    setEntries((all) => all.filter((each) => each.draftId !== draftId));
  }

  async function saveAll(): Promise<Outcome<unknown>> {
    // The fields are about to be disabled, and would drop the focus.
    moveFocus(panel.current, { preventScroll: true });
    setAdded([]);
    let outcome: Outcome<unknown> = { data: null };
    for (const entry of entries) {
      const { draftId, draft, categoryId, idempotencyKey = randomId() } = entry;
      const { fields, errors = {} } = checkProduct(draft, categoryId);
      update(entry, { errors, failure: undefined, idempotencyKey });
      if (!fields) continue;

      // The server has the last word on a name.
      const { failure } = await onCreate({ idempotencyKey, draftId, fields });
      if (failure) {
        update(entry, { failure, errors: toFieldErrors(failure.errors) });
        outcome = { failure };
      } else {
        drop(entry);
        const to = tree.find(({ id }) => id === categoryId)?.name ?? 'its category';
        setAdded((all) => [...all, { name: fields.name, to }]);
      }
    }
    return outcome;
  }

  const duplicateError =
    duplicate && typed.text === '' ? `"${isolate(duplicate)}" is already in this list.` : undefined;

  return (
    <div ref={panel} className={`card ${styles.panel}`} tabIndex={-1}>
      <h2>{`New products in ${isolate(category.name)}`}</h2>
      <NameForm
        label="New product name"
        action="Add product"
        value={typed.text}
        errorText={typed.errorText ?? duplicateError}
        isBusy={isSaving}
        onChange={(text) => setTyped({ text })}
        onSubmit={addToList}
      />
      {entries.length > 0 && (
        <Form onSubmit={() => void submit(saveAll)}>
          <fieldset className={styles.entries} disabled={isSaving}>
            {entries.map((entry) => (
              <NewProductRow
                key={entry.draftId}
                product={entry}
                tree={tree}
                onEdit={(change) => edit(entry, change)}
                onRemove={() => drop(entry)}
              />
            ))}
            <button className="primary">Save products</button>
          </fieldset>
        </Form>
      )}
      <Added items={added} />
    </div>
  );
}
