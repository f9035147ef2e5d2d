import { isolate, productSchema, type Category, type Product } from '@state-lab/shared';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { ProductUpdate } from '@/client/catalogue/writes';
import type { Outcome } from '@/client/failure';
import { toFieldErrors, type FieldErrors } from '@/state/form-check';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';
import { useSubmission } from '@/state/hooks/use-submission';
import { checkProduct, toProductDraft, type ProductDraft } from '@/state/catalogue/product-draft';
import { FieldMessage } from '../controls/field-message';
import { moveFocus } from '../controls/focus';
import { Form } from '../controls/form';
import { describeFailedWrite } from '../failed-write';
import { formatMoney } from '../format';
import styles from './catalogue.module.css';
import { CategoryField } from './category-field';
import { ProductFields } from './product-fields';

export type UpdateProduct = (write: ProductUpdate) => Promise<Outcome<unknown>>;

type Edits = Partial<ProductDraft & Pick<Product, 'categoryId'>>;

interface ProductEditorProps {
  base: Product;
  /** Each new press of Edit brings the focus here. */
  press: object;
  tree: Category[];
  onUpdate: UpdateProduct;
  /** A slow save ends when the user may be typing elsewhere, and must not take the focus then. */
  onClose: (hasFocus: boolean) => void;
}

export function ProductEditor({
  base,
  press,
  tree,
  onUpdate,
  onClose,
}: ProductEditorProps): ReactNode {
  // Only touched fields are drafted and sent, so the others can follow another writer.
  const [edits, setEdits] = useState<Edits>({});
  const [theirs, setTheirs] = useState<Product>();
  const [errors, setErrors] = useState<FieldErrors>({});
  const { submission, edited, submit } = useSubmission(`the save of ${base.name}`);
  const form = useRef<HTMLFormElement>(null);
  const close = () => onClose(form.current?.contains(document.activeElement) ?? false);
  useEffect(() => moveFocus(form.current?.querySelector('input')), [press]);
  const product = theirs ?? base;
  const { categoryId = product.categoryId, ...typed } = edits;
  const draft = { ...toProductDraft(product), ...typed };
  const isSending = submission.status === 'sending';
  const differs = (other: ProductDraft) =>
    JSON.stringify(other) !== JSON.stringify(toProductDraft(product));
  useDraftGuard(differs(draft) || categoryId !== product.categoryId, isSending);
  const lastFailure = useCurrentFailure(
    submission.status === 'typing' ? submission.failure : undefined,
  );

  function edit(change: Edits): void {
    if (isSending) return;
    setEdits({ ...edits, ...change });
    setErrors({});
    edited();
  }

  async function save(): Promise<void> {
    const checked = checkProduct(draft, categoryId);
    setErrors(checked.errors ?? {});
    if (!checked.fields || isSending) return;

    const fields = Object.fromEntries(
      Object.entries(checked.fields).filter(([field]) => field in edits),
    );
    const { failure } = await submit(async (idempotencyKey) => {
      const send = ({ id, version }: Product) => onUpdate({ idempotencyKey, id, version, fields });
      const outcome = await send(product);
      // Deleting its category raises a product's version too. A move leaves nothing to ask about,
      // unless this save would move it as well.
      const moved = productSchema.safeParse(outcome.failure?.current).data;
      const isContested = 'categoryId' in edits && moved?.categoryId !== categoryId;
      return moved && !isContested && !differs(toProductDraft(moved)) ? send(moved) : outcome;
    });
    if (!failure) return close();

    const current = productSchema.safeParse(failure.current).data;
    if (current) {
      setTheirs(current);
      const now = `${isolate(current.name)}, ${formatMoney(current.price)}, ${current.stock} left`;
      const movedTo = tree.find(({ id }) => id === current.categoryId && id !== product.categoryId);
      setErrors({
        form: `This product has changed to: ${now}${movedTo ? `, in ${isolate(movedTo.name)}` : ''}. Save again to apply your edits over that.`,
      });
    } else {
      setErrors(toFieldErrors(failure.errors));
    }
  }

  const failureText =
    lastFailure && !lastFailure.errors && describeFailedWrite('the save', lastFailure);

  return (
    <Form ref={form} className={`card ${styles.panel}`} onSubmit={() => void save()}>
      <h2>{`Editing ${isolate(base.name)}`}</h2>
      <div className={styles.editor}>
        <ProductFields product={base.name} draft={draft} errors={errors} onChange={edit} />
        <CategoryField
          product={base.name}
          tree={tree}
          value={categoryId}
          errorText={errors.categoryId}
          onChange={(id) => edit({ categoryId: id })}
        />
        <FieldMessage>{errors.form ?? failureText}</FieldMessage>
        <div className={styles.buttons}>
          <button className="primary" aria-disabled={isSending}>
            Save
          </button>
          <button type="button" onClick={close}>
            Cancel
          </button>
        </div>
      </div>
    </Form>
  );
}
