import type { Category } from '@state-lab/shared';
import type { ReactNode } from 'react';
import type { Failure } from '@/client/failure';
import type { FieldErrors } from '@/state/form-check';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import type { ProductDraft } from '@/state/catalogue/product-draft';
import { FieldMessage } from '../controls/field-message';
import { describeFailedWrite } from '../failed-write';
import styles from './catalogue.module.css';
import { CategoryField } from './category-field';
import { ProductFields } from './product-fields';

export interface DraftedProduct {
  draft: ProductDraft;
  categoryId: number;
  errors: FieldErrors;
  failure?: Failure | undefined;
}

interface NewProductRowProps {
  product: DraftedProduct;
  tree: Category[];
  onEdit: (change: Partial<DraftedProduct>) => void;
  onRemove: () => void;
}

export function NewProductRow({ product, tree, onEdit, onRemove }: NewProductRowProps): ReactNode {
  const { draft, categoryId, errors } = product;
  const failure = useCurrentFailure(product.failure);

  return (
    <div className={styles.editor}>
      <ProductFields
        product={draft.name}
        draft={draft}
        errors={errors}
        onChange={(change) => onEdit({ draft: { ...draft, ...change } })}
      />
      <CategoryField
        product={draft.name}
        tree={tree}
        value={categoryId}
        errorText={errors.categoryId}
        onChange={(id) => onEdit({ categoryId: id })}
      />
      <button
        type="button"
        className={styles.remove}
        aria-label={`Remove ${draft.name}`}
        onClick={onRemove}
      >
        Remove
      </button>
      <FieldMessage>
        {failure && !failure.errors && describeFailedWrite('this product', failure)}
      </FieldMessage>
    </div>
  );
}
