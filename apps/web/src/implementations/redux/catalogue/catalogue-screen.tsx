import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useReportFailure } from '@/state/hooks/use-notices';
import { toPage } from '@/state/list-views';
import { CatalogueRowView } from '@/ui/catalogue/catalogue-row-view';
import { CatalogueView } from '@/ui/catalogue/catalogue-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { useListSlice } from '../requests/use-list-slice';
import { createCategory, deleteCategory } from './categories-slice';
import {
  catalogueList,
  createProduct,
  deleteProduct,
  selectProductById,
  updateProduct,
} from './products-slice';
import { useProductFilters } from './use-product-filters';

export function CatalogueScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const reportFailure = useReportFailure();
  const filters = useProductFilters();
  const products = useListSlice(catalogueList, {
    query: filters.query,
    onPageChange: (page) => filters.onQueryChange({ type: 'pageReached', page }),
  });

  return (
    <CatalogueView
      {...filters}
      page={toPage(products, products.ids)}
      renderRow={(id) => <CatalogueRow key={id} id={id} />}
      onCreateCategory={(write) => outcomeOf(dispatch(createCategory(write)).unwrap())}
      onDeleteCategory={(category) => {
        dispatch(deleteCategory(category.id))
          .unwrap()
          .catch((error: unknown) => reportFailure('deletion', category, error));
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
      onDelete={() => outcomeOf(dispatch(deleteProduct(id)).unwrap())}
    />
  );
});
