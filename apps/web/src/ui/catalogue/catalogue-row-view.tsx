import type { Product } from '@state-lab/shared';
import { useRef, useState, type ReactNode } from 'react';
import type { Deletion } from '@/client/catalogue-writes';
import type { Outcome } from '@/client/failure';
import { useSubmission } from '@/state/hooks/use-submission';
import { ConfirmDelete } from '../controls/confirm-delete';
import { FieldMessage } from '../controls/field-message';
import { moveFocus } from '../controls/focus';
import { describeFailedWrite } from '../failed-write';
import { formatCount, formatMoney } from '../format';
import { useRenderCount } from '../view-context';
import styles from './catalogue.module.css';
import { ProductEditor, type UpdateProduct } from './product-editor';

export type DeleteProduct = (write: Deletion) => Promise<Outcome<unknown>>;

interface CatalogueRowViewProps {
  product: Product;
  onUpdate: UpdateProduct;
  onDelete: DeleteProduct;
}

export function CatalogueRowView({
  product,
  onUpdate,
  onDelete,
}: CatalogueRowViewProps): ReactNode {
  const { id, name, price, stock } = product;
  useRenderCount('CatalogueRow', id);
  const [isEditing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const { submission: deletion, submit } = useSubmission();

  function closeEditor(): void {
    setEditing(false);
    moveFocus(editButton.current);
  }

  return (
    <li className={styles.item}>
      <div className={styles.row}>
        <span className={`truncate ${styles.name}`} title={name}>
          {name}
        </span>{' '}
        <span className={styles.stock}>{formatCount(stock)} left</span>{' '}
        <span>{formatMoney(price)}</span>{' '}
        <button
          ref={editButton}
          type="button"
          className="quiet"
          aria-label={`Edit ${name}`}
          aria-expanded={isEditing}
          onClick={() => setEditing(true)}
        >
          Edit
        </button>
        <ConfirmDelete
          name={name}
          isDeleting={deletion.status !== 'typing'}
          onConfirm={() => void submit((key) => onDelete({ key, id, name }))}
        />
      </div>
      {deletion.status === 'typing' && deletion.failure && (
        <FieldMessage>
          {describeFailedWrite(`the deletion of ${name}`, deletion.failure)}
        </FieldMessage>
      )}
      {isEditing && <ProductEditor product={product} onUpdate={onUpdate} onClose={closeEditor} />}
    </li>
  );
}
