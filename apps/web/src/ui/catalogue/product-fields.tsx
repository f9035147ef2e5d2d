import type { ReactNode } from 'react';
import type { FieldErrors } from '@/state/form-check';
import type { ProductDraft } from '@/state/catalogue/product-draft';
import { Labelled } from '../controls/labelled';
import { capitalize } from '../format';

interface ProductFieldsProps {
  /** Tells one product's fields from another's. */
  product: string;
  draft: ProductDraft;
  errors: FieldErrors;
  onChange: (edit: Partial<ProductDraft>) => void;
}

type FieldName = keyof ProductDraft;

const KEYBOARDS: Record<FieldName, 'text' | 'decimal' | 'numeric'> = {
  name: 'text',
  price: 'decimal',
  stock: 'numeric',
};

// `Object.keys` only knows that they are strings.
const FIELDS = Object.keys(KEYBOARDS) as FieldName[];

export function ProductFields({ product, draft, errors, onChange }: ProductFieldsProps): ReactNode {
  return FIELDS.map((field) => (
    <Labelled key={field} label={capitalize(field)} errorText={errors[field]}>
      {(props) => (
        <input
          {...props}
          aria-label={`${capitalize(field)} of ${product}`}
          inputMode={KEYBOARDS[field]}
          value={draft[field]}
          onChange={({ target }) => onChange({ [field]: target.value })}
        />
      )}
    </Labelled>
  ));
}
