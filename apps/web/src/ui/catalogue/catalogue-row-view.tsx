import { isolate, type Product } from '@state-lab/shared';
import type { ReactNode } from 'react';
import type { ProductDeletion } from '@/client/catalogue/writes';
import type { Outcome } from '@/client/failure';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { useSubmission } from '@/state/hooks/use-submission';
import { ConfirmDelete } from '../controls/confirm-delete';
import { FieldMessage } from '../controls/field-message';
import { describeFailedWrite } from '../failed-write';
import { formatCount, formatMoney } from '../format';
import styles from './catalogue.module.css';
import { useOpenEditor } from './product-editing';

interface CatalogueRowViewProps {
  product: Product;
  onDelete: (write: ProductDeletion) => Promise<Outcome<unknown>>;
}

export function CatalogueRowView({ product, onDelete }: CatalogueRowViewProps): ReactNode {
  const { id, name, price, stock } = product;
  const openEditor = useOpenEditor();
  const { submission: deletion, submit } = useSubmission(`the deletion of ${name}`);
  const failure = useCurrentFailure(deletion.status === 'typing' ? deletion.failure : undefined);

  return (
    <li className={styles.item}>
      <div className={styles.row}>
        <span className={styles.name}>{name}</span>{' '}
        <span className={styles.stock}>{`${formatCount(stock)} left`}</span>{' '}
        <span>{formatMoney(price)}</span>{' '}
        <button
          type="button"
          className="quiet"
          aria-label={`Edit ${name}`}
          onClick={({ currentTarget }) => openEditor(product, currentTarget)}
        >
          Edit
        </button>
        <ConfirmDelete
          name={name}
          isDeleting={deletion.status !== 'typing'}
          onConfirm={() => void submit((idempotencyKey) => onDelete({ idempotencyKey, id }))}
        />
      </div>
      {failure && (
        <FieldMessage>
          {describeFailedWrite(`the deletion of ${isolate(name)}`, failure)}
        </FieldMessage>
      )}
    </li>
  );
}
