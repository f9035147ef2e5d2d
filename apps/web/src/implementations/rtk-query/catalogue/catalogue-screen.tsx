import type { Product } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useAppDispatch } from '../hooks';
import {
  removeCategory,
  storeProduct,
  useCreateCategoryMutation,
  useCreateProductMutation,
  useDeleteProductMutation,
} from './catalogue-api';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const [createCategory] = useCreateCategoryMutation();
  const [createProduct] = useCreateProductMutation();
  return (
    <CatalogueView
      {...useProductList()}
      renderRow={(product) => <CatalogueRow key={product.id} product={product} />}
      onCreateCategory={(write) => outcomeOf(createCategory(write).unwrap())}
      onDeleteCategory={(category) => dispatch(removeCategory(category))}
      onCreateProduct={(write) => outcomeOf(createProduct(write).unwrap())}
      onUpdateProduct={(write) => dispatch(storeProduct(write))}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({ product }: { product: Product }): ReactNode {
  const [deleteProduct] = useDeleteProductMutation();
  return (
    <CatalogueRowView
      product={product}
      onDelete={(write) => outcomeOf(deleteProduct(write).unwrap())}
    />
  );
});
