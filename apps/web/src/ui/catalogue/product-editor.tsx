import { productSchema, type Product } from '@state-lab/shared';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { ProductUpdate } from '@/client/writes';
import type { Outcome } from '@/client/failure';
import { toFieldErrors, type FieldErrors } from '@/state/form-check';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';
import { useSubmission } from '@/state/hooks/use-submission';
import { checkProduct, toProductDraft, type ProductDraft } from '@/state/product-draft';
import { FieldMessage } from '../controls/field-message';
import { moveFocus } from '../controls/focus';
import { Form } from '../controls/form';
import { Heading } from '../controls/heading';
import { describeFailedWrite } from '../failed-write';
import { formatMoney } from '../format';
import styles from './catalogue.module.css';
import { ProductFields } from './product-fields';

export type UpdateProduct = (write: ProductUpdate) => Promise<Outcome<unknown>>;

interface ProductEditorProps {
  base: Product;
  onUpdate: UpdateProduct;
  /** A slow save ends when the user may be typing elsewhere, and must not take the focus then. */
  onClose: (hasFocus: boolean) => void;
}

export function ProductEditor({ base, onUpdate, onClose }: ProductEditorProps): ReactNode {
  // Only touched fields are drafted and sent, so the others can follow another writer.
  const [edits, setEdits] = useState<Partial<ProductDraft>>({});
  const [theirs, setTheirs] = useState<Product>();
  const [errors, setErrors] = useState<FieldErrors>({});
  const { submission, edited, submit } = useSubmission(`the save of ${base.name}`);
  const form = useRef<HTMLFormElement>(null);
  const close = () => onClose(form.current?.contains(document.activeElement) ?? false);
  useEffect(() => moveFocus(form.current?.querySelector('input')), []);
  const product = theirs ?? base;
  const draft = { ...toProductDraft(product), ...edits };
  const isSending = submission.status === 'sending';
  const differs = (other: ProductDraft) =>
    JSON.stringify(other) !== JSON.stringify(toProductDraft(product));
  useDraftGuard(differs(draft), isSending);

  function edit(change: Partial<ProductDraft>): void {
    if (isSending) return;
    setEdits({ ...edits, ...change });
    setErrors({});
    edited();
  }

  async function save(): Promise<void> {
    const checked = checkProduct(draft, product.categoryId);
    setErrors(checked.errors ?? {});
    if (!checked.fields || isSending) return;

    const fields = Object.fromEntries(
      Object.entries(checked.fields).filter(([field]) => field in edits),
    );
    const { failure } = await submit(async (idempotencyKey) => {
      const send = ({ id, version }: Product) => onUpdate({ idempotencyKey, id, version, fields });
      const outcome = await send(product);
      // Deleting its category raises a product's version too, and leaves nothing to ask about.
      const moved = productSchema.safeParse(outcome.failure?.current).data;
      return moved && !differs(toProductDraft(moved)) ? send(moved) : outcome;
    });
    if (!failure) return close();

    const current = productSchema.safeParse(failure.current).data;
    if (current) {
      setTheirs(current);
      const now = `${current.name}, ${formatMoney(current.price)}, ${current.stock} left`;
      setErrors({
        form: `This product has changed to: ${now}. Save again to apply your edits over that.`,
      });
    } else {
      setErrors(
        failure.errors
          ? toFieldErrors(failure.errors)
          : { form: describeFailedWrite('the save', failure) },
      );
    }
  }

  return (
    <Form ref={form} className={`card ${styles.panel}`} onSubmit={() => void save()}>
      <Heading level={2} className="truncate">
        {`Editing ${base.name}`}
      </Heading>
      <div className={styles.editor}>
        <ProductFields
          product={base.name}
          fields={['name', 'price', 'stock']}
          draft={draft}
          errors={errors}
          onChange={edit}
        />
        <FieldMessage>{errors.form}</FieldMessage>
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
