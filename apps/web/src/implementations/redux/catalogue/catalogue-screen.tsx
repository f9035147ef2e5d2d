import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useReportFailure } from '@/state/hooks/use-notices';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { createCategory, deleteCategory } from './categories-slice';
import { createProduct, deleteProduct, selectProductById, updateProduct } from './products-slice';
import { useProductList } from './use-product-list';

export function CatalogueScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const reportFailure = useReportFailure();

  return (
    <CatalogueView
      {...useProductList()}
      renderRow={(id) => <CatalogueRow key={id} id={id} />}
      onCreateCategory={(write) => outcomeOf(dispatch(createCategory(write)).unwrap())}
      onDeleteCategory={(category) => {
        dispatch(deleteCategory(category.id))
          .unwrap()
          .catch((error: unknown) => reportFailure('categoryDeletion', category, error));
      }}
      onCreateProduct={(write) => outcomeOf(dispatch(createProduct(write)).unwrap())}
      onUpdateProduct={(write) => outcomeOf(dispatch(updateProduct(write)).unwrap())}
    />
  );
}

const CatalogueRow = memo(function CatalogueRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const product = useAppSelector((state) => selectProductById(state, id));
  if (!product) return null;

  return (
    <CatalogueRowView
      product={product}
      onDelete={(write) => outcomeOf(dispatch(deleteProduct(write)).unwrap())}
    />
  );
});
