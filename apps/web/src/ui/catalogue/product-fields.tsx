import type { ReactNode } from 'react';
import type { Faults } from '@/state/form-check';
import type { ProductDraft } from '@/state/product-draft';
import { Labelled } from '../controls/labelled';
import { capitalize } from '../format';

interface ProductFieldsProps {
  /** Tells one product's fields from another's. */
  product: string;
  fields: (keyof ProductDraft)[];
  draft: ProductDraft;
  faults: Faults;
  onChange: (edit: Partial<ProductDraft>) => void;
}

const KEYBOARDS = { name: 'text', price: 'decimal', stock: 'numeric' } as const;

export function ProductFields({
  product,
  fields,
  draft,
  faults,
  onChange,
}: ProductFieldsProps): ReactNode {
  return fields.map((field) => (
    <Labelled key={field} label={capitalize(field)} fault={faults[field]}>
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
