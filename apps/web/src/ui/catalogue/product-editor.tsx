import { productSchema, type Product } from '@state-lab/shared';
import { useState, type ReactNode } from 'react';
import type { ProductUpdate } from '@/client/catalogue-writes';
import type { Outcome } from '@/client/failure';
import { toFaults, type Faults } from '@/state/form-check';
import { useSubmission } from '@/state/hooks/use-submission';
import { checkProduct, toProductDraft, type ProductDraft } from '@/state/product-draft';
import { FieldMessage } from '../controls/field-message';
import { Form } from '../controls/form';
import { describeFailedWrite } from '../failed-write';
import { formatMoney } from '../format';
import styles from './catalogue.module.css';
import { ProductFields } from './product-fields';

export type UpdateProduct = (write: ProductUpdate) => Promise<Outcome<unknown>>;

interface ProductEditorProps {
  product: Product;
  onUpdate: UpdateProduct;
  onClose: () => void;
}

export function ProductEditor({ product, onUpdate, onClose }: ProductEditorProps): ReactNode {
  // Only touched fields are drafted. The first edit fixes the version that they are based on.
  const [edits, setEdits] = useState<{ values: Partial<ProductDraft>; version: number }>();
  const [faults, setFaults] = useState<Faults>({});
  const { submission, edited, submit } = useSubmission();
  const draft = { ...toProductDraft(product), ...edits?.values };

  function edit(change: Partial<ProductDraft>): void {
    setEdits({
      values: { ...edits?.values, ...change },
      version: edits?.version ?? product.version,
    });
    setFaults({});
    edited();
  }

  async function save(): Promise<void> {
    if (!edits) return onClose();
    const checked = checkProduct(draft, product.categoryId);
    setFaults(checked.faults ?? {});
    if (!checked.fields) return;

    const fields = Object.fromEntries(
      Object.entries(checked.fields).filter(([field]) => field in edits.values),
    );
    const { failure } = await submit((key) =>
      onUpdate({ key, id: product.id, version: edits.version, fields }),
    );
    if (!failure) return onClose();

    const theirs = productSchema.safeParse(failure.current).data;
    if (theirs) {
      setEdits({ ...edits, version: theirs.version });
      const now = `${theirs.name}, ${formatMoney(theirs.price)}, ${theirs.stock} left`;
      setFaults({
        form: `Someone else changed this to: ${now}. Save again to apply your edits over that.`,
      });
    } else {
      setFaults(
        failure.errors
          ? toFaults(failure.errors)
          : { form: describeFailedWrite('the save', failure) },
      );
    }
  }

  return (
    <Form onSubmit={() => void save()}>
      <fieldset className={styles.editor} disabled={submission.status === 'sending'}>
        <ProductFields
          product={product.name}
          fields={['name', 'price', 'stock']}
          draft={draft}
          faults={faults}
          onChange={edit}
        />
        <FieldMessage>{faults.form}</FieldMessage>
        <div className={styles.buttons}>
          <button className="primary">Save</button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </div>
      </fieldset>
    </Form>
  );
}
