import { nameKey, nameSchema, type Category } from '@state-lab/shared';
import { useRef, useState, type ReactNode } from 'react';
import type { ProductCreation } from '@/client/catalogue/writes';
import type { Outcome } from '@/client/failure';
import { randomId } from '@recipes/any/random-id';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';
import { useSubmission } from '@/state/hooks/use-submission';
import { useUniqueNames } from '@/state/hooks/use-unique-names';
import { checkProduct } from '@/state/catalogue/product-draft';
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
  draftId?: string;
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
  const { names, duplicate, add, remove } = useUniqueNames();
  const [typed, setTyped] = useState<{ text: string; errorText?: string }>({ text: '' });
  const [entries, setEntries] = useState<Entry[]>([]);
  const [added, setAdded] = useState<{ name: string; to: string }[]>([]);
  const { submission, submit } = useSubmission('the new products');
  const panel = useRef<HTMLDivElement>(null);
  const isSaving = submission.status === 'sending';
  useDraftGuard(names.length > 0 || tidy(typed.text) !== '', isSaving);

  const update = (name: string, change: Partial<Entry>) =>
    setEntries((all) =>
      all.map((each) => (each.draft.name === name ? { ...each, ...change } : each)),
    );

  function addToList(): void {
    const { data: name, error } = nameSchema.safeParse(tidy(typed.text));
    setTyped(error ? { ...typed, errorText: error.issues[0]?.message } : { text: '' });
    if (!name) return;
    add(name);
    if (names.some((each) => nameKey(each) === nameKey(name))) return;
    const draft = { name, price: '', stock: '0' };
    setEntries([...entries, { draft, categoryId: category.id, errors: {} }]);
  }

  function drop(name: string): void {
    remove(name);
    setEntries((all) => all.filter(({ draft }) => draft.name !== name));
  }

  async function saveAll(): Promise<Outcome<unknown>> {
    // The fields are about to be disabled, and would drop the focus.
    moveFocus(panel.current, { preventScroll: true });
    setAdded([]);
    let outcome: Outcome<unknown> = { data: null };
    for (const entry of entries) {
      const { draft, categoryId, idempotencyKey = randomId(), draftId = idempotencyKey } = entry;
      const { name } = draft;
      const { fields, errors = {} } = checkProduct(draft, categoryId);
      update(name, { errors, failure: undefined, idempotencyKey, draftId });
      if (!fields) continue;

      // The server has the last word on a name.
      const { failure } = await onCreate({ idempotencyKey, draftId, fields });
      if (failure) {
        update(name, { failure });
        outcome = { failure };
      } else {
        drop(name);
        const to = tree.find(({ id }) => id === categoryId)?.name ?? 'its category';
        setAdded((all) => [...all, { name, to }]);
      }
    }
    return outcome;
  }

  const duplicateError =
    duplicate && typed.text === '' ? `"${duplicate}" is already in this list.` : undefined;

  return (
    <div ref={panel} className={`card ${styles.panel}`} tabIndex={-1}>
      <h2>{`New products in ${category.name}`}</h2>
      <NameForm
        label="New product name"
        action="Add product"
        value={typed.text}
        errorText={typed.errorText ?? duplicateError}
        isBusy={isSaving}
        onChange={(text) => setTyped({ text })}
        onSubmit={addToList}
      />
      {names.length > 0 && (
        <Form onSubmit={() => void submit(saveAll)}>
          <fieldset className={styles.entries} disabled={isSaving}>
            {entries.map((entry) => (
              <NewProductRow
                key={entry.draft.name}
                product={entry}
                tree={tree}
                onEdit={(change) =>
                  update(entry.draft.name, {
                    ...change,
                    errors: {},
                    failure: undefined,
                    idempotencyKey: undefined,
                  })
                }
                onRemove={() => drop(entry.draft.name)}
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
