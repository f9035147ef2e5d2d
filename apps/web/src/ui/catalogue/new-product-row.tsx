import type { Category } from '@state-lab/shared';
import type { ReactNode } from 'react';
import type { Failure } from '@/client/failure';
import type { FieldErrors } from '@/state/form-check';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import type { ProductDraft } from '@/state/catalogue/product-draft';
import { FieldMessage } from '../controls/field-message';
import { Icon } from '../controls/icon';
import { describeRefusal } from '../failed-write';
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
      <div>
        <p className={styles.entryName}>
          <span>{draft.name}</span>
          <button
            type="button"
            className="quiet"
            aria-label={`Remove ${draft.name}`}
            onClick={onRemove}
          >
            <Icon name="close" />
          </button>
        </p>
        <FieldMessage>
          {failure ? describeRefusal('this product', failure) : errors.name}
        </FieldMessage>
      </div>
      <ProductFields
        product={draft.name}
        hasName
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
    </div>
  );
}
