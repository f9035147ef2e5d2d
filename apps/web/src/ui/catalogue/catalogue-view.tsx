import type { Category } from '@state-lab/shared';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useClearFailure } from '@/state/hooks/use-notices';
import { dataOf, failureOf } from '@/state/request';
import { LoadFailure } from '../controls/load-failure';
import { Message } from '../controls/message';
import { PagedList } from '../lists/paged-list';
import type { ProductList } from './product-list';
import { Screen } from '../shell/screen';
import styles from './catalogue.module.css';
import { CategoryPanel, type CreateCategory } from './category-panel';
import { CategoryTree } from './category-tree';
import { NewProducts, type CreateProduct } from './new-products';
import { ProductEditing } from './product-editing';
import type { UpdateProduct } from './product-editor';

interface CatalogueViewProps<Item> extends ProductList<Item> {
  renderRow: (item: Item) => ReactElement;
  onCreateCategory: CreateCategory;
  onDeleteCategory: (category: Category) => void;
  onCreateProduct: CreateProduct;
  onUpdateProduct: UpdateProduct;
}

export function CatalogueView<Item>(props: CatalogueViewProps<Item>): ReactNode {
  const { categories, query, page, renderRow, onQueryChange, onRetry } = props;
  const clearFailure = useClearFailure();
  const [added, setAdded] = useState<Category>();
  const tree = dataOf(categories);
  const failure = failureOf(categories);
  const selected = tree?.find(({ id, parentId }) =>
    query.categoryId ? id === query.categoryId : parentId === null,
  );

  if (!tree || !selected) {
    return (
      <Screen title="Catalogue">
        <div className="card" aria-busy={!failure}>
          {failure ? (
            <LoadFailure what="the categories" failure={failure} onRetry={onRetry} />
          ) : (
            <p className={styles.loading}>Loading…</p>
          )}
        </div>
      </Screen>
    );
  }

  return (
    <Screen title="Catalogue">
      <div className={styles.catalogue}>
        <CategoryTree
          categories={tree}
          selectedId={selected.id}
          added={added}
          onSelect={(categoryId) =>
            onQueryChange({ type: 'filtersChanged', filters: { categoryId } })
          }
        />
        <div className={styles.details} tabIndex={-1}>
          <CategoryPanel
            category={selected}
            tree={tree}
            onCreate={props.onCreateCategory}
            onAdded={setAdded}
            onDelete={() => {
              clearFailure('deletion', selected.id);
              props.onDeleteCategory(selected);
            }}
          />
          <ProductEditing tree={tree} onUpdate={props.onUpdateProduct}>
            <PagedList
              noun="products"
              pagination={query}
              page={page}
              otherFailure={failure}
              empty={<Message title="No products here yet">Add some below.</Message>}
              renderItem={renderRow}
              onChange={onQueryChange}
              onRetry={onRetry}
            />
          </ProductEditing>
          <NewProducts category={selected} tree={tree} onCreate={props.onCreateProduct} />
        </div>
      </div>
    </Screen>
  );
}
