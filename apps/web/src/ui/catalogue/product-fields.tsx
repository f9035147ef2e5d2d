import type { ReactNode } from 'react';
import type { FieldErrors } from '@/state/form-check';
import type { ProductDraft } from '@/state/product-draft';
import { Labelled } from '../controls/labelled';
import { capitalize } from '../format';

interface ProductFieldsProps {
  /** Tells one product's fields from another's. */
  product: string;
  fields: (keyof ProductDraft)[];
  draft: ProductDraft;
  errors: FieldErrors;
  onChange: (edit: Partial<ProductDraft>) => void;
}

const KEYBOARDS = { name: 'text', price: 'decimal', stock: 'numeric' } as const;

export function ProductFields({
  product,
  fields,
  draft,
  errors,
  onChange,
}: ProductFieldsProps): ReactNode {
  return fields.map((field) => (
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
