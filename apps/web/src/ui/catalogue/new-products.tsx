import { nameSchema, type Category } from '@state-lab/shared';
import { useRef, useState, type ReactNode } from 'react';
import type { ProductCreation } from '@/client/writes';
import type { Outcome } from '@/client/failure';
import { randomId } from '@/client/random-id';
import type { FieldErrors } from '@/state/form-check';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';
import { useSubmission } from '@/state/hooks/use-submission';
import { useUniqueNames } from '@/state/hooks/use-unique-names';
import { checkProduct, type ProductDraft } from '@/state/product-draft';
import { tidy } from '@/state/typed-input';
import { FieldMessage } from '../controls/field-message';
import { moveFocus } from '../controls/focus';
import { Form } from '../controls/form';
import { Heading } from '../controls/heading';
import { Icon } from '../controls/icon';
import { describeRefusal } from '../failed-write';
import styles from './catalogue.module.css';
import { NameForm } from './name-form';
import { ProductFields } from './product-fields';

export type CreateProduct = (write: ProductCreation) => Promise<Outcome<unknown>>;

interface Entry {
  draft: ProductDraft;
  errors: FieldErrors;
  /** The idempotency key of its last save, until it is edited. */
  idempotencyKey?: string | undefined;
  draftId?: string;
}

const entryIn = (entries: Map<string, Entry>, name: string): Entry =>
  entries.get(name) ?? { draft: { name, price: '', stock: '0' }, errors: {} };

/** Collects several new products, then saves them. Those that are refused stay, with the reason. */
export function NewProducts({
  category,
  onCreate,
}: {
  category: Category;
  onCreate: CreateProduct;
}): ReactNode {
  const { names, duplicate, add, remove } = useUniqueNames();
  const [typed, setTyped] = useState<{ text: string; errorText?: string }>({ text: '' });
  const [entries, setEntries] = useState(new Map<string, Entry>());
  const { submission, submit } = useSubmission('the new products');
  const panel = useRef<HTMLDivElement>(null);
  const isSaving = submission.status === 'sending';
  useDraftGuard(names.length > 0 || tidy(typed.text) !== '', isSaving);

  const update = (name: string, change: Partial<Entry>) =>
    setEntries((all) => new Map(all).set(name, { ...entryIn(all, name), ...change }));

  function addToList(): void {
    const { data: name, error } = nameSchema.safeParse(tidy(typed.text));
    setTyped(error ? { ...typed, errorText: error.issues[0]?.message } : { text: '' });
    if (name) add(name);
  }

  function drop(name: string): void {
    remove(name);
    setEntries((all) => new Map([...all].filter(([each]) => each !== name)));
  }

  async function saveAll(): Promise<Outcome<unknown>> {
    // The fields are about to be disabled, and would drop the focus.
    moveFocus(panel.current, { preventScroll: true });
    let outcome: Outcome<unknown> = { data: null };
    for (const name of names) {
      const {
        draft,
        idempotencyKey = randomId(),
        draftId = idempotencyKey,
      } = entryIn(entries, name);
      const { fields, errors = {} } = checkProduct(draft, category.id);
      update(name, { errors, idempotencyKey, draftId });
      if (!fields) continue;

      // The server has the last word on a name.
      const { failure } = await onCreate({
        idempotencyKey: `${idempotencyKey}/${category.id}`,
        draftId,
        fields,
      });
      if (!failure) drop(name);
      else {
        update(name, { errors: { name: describeRefusal('this product', failure) } });
        outcome = { failure };
      }
    }
    return outcome;
  }

  const duplicateError =
    duplicate && typed.text === '' ? `"${duplicate}" is already in this list.` : undefined;

  return (
    <div ref={panel} className={`card ${styles.panel}`} tabIndex={-1}>
      <Heading level={2} className="truncate">
        {`New products in ${category.name}`}
      </Heading>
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
            {names.map((name) => {
              const { draft, errors } = entryIn(entries, name);
              const edit = (change: Partial<ProductDraft>) =>
                update(name, {
                  draft: { ...draft, ...change },
                  errors: {},
                  idempotencyKey: undefined,
                });
              return (
                <div key={name} className={styles.editor}>
                  <div>
                    <p className={styles.entryName}>
                      <span className="truncate">{name}</span>
                      <button
                        type="button"
                        className="quiet"
                        aria-label={`Remove ${name}`}
                        onClick={() => drop(name)}
                      >
                        <Icon name="close" />
                      </button>
                    </p>
                    <FieldMessage>{errors.name}</FieldMessage>
                  </div>
                  <ProductFields
                    product={name}
                    fields={['price', 'stock']}
                    draft={draft}
                    errors={errors}
                    onChange={edit}
                  />
                </div>
              );
            })}
            <button className="primary">Save products</button>
          </fieldset>
        </Form>
      )}
    </div>
  );
}
