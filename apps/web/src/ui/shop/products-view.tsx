import type { ProductQuery } from '@state-lab/shared';
import type { ReactElement, ReactNode } from 'react';
import { dataOf, failureOf, type Growing } from '@/state/request';
import { Choice } from '../controls/choice';
import { Message } from '../controls/message';
import { SearchBox } from '../controls/search-box';
import { GrowingList } from '../lists/growing-list';
import type { ProductFilters } from '../catalogue/product-list';
import { CategoryChoice } from './category-choice';
import styles from './shop.module.css';

interface ProductsViewProps<Item> extends ProductFilters, Growing<Item> {
  renderRow: (item: Item) => ReactElement;
}

const ORDERINGS = [
  { sort: 'name', order: 'asc', label: 'Name, A to Z' },
  { sort: 'name', order: 'desc', label: 'Name, Z to A' },
  { sort: 'price', order: 'asc', label: 'Cheapest first' },
  { sort: 'price', order: 'desc', label: 'Dearest first' },
  { sort: 'stock', order: 'asc', label: 'Least in stock' },
  { sort: 'stock', order: 'desc', label: 'Most in stock' },
] as const;

export function ProductsView<Item>(props: ProductsViewProps<Item>): ReactNode {
  const { query, categories, renderRow, onQueryChange, ...list } = props;
  const filter = (filters: Partial<ProductQuery>) =>
    onQueryChange({ type: 'filtersChanged', filters });

  function sortBy(label: string | undefined): void {
    const { sort, order } = ORDERINGS.find((each) => each.label === label) ?? ORDERINGS[0];
    onQueryChange({ type: 'sortChosen', sort, order });
  }

  const clear = (
    <button type="button" onClick={() => filter({ q: undefined, categoryId: undefined })}>
      Clear filters
    </button>
  );

  return (
    <>
      <div className={styles.filters}>
        <SearchBox label="Search products" value={query.q} onSearch={(q) => filter({ q })} />
        <CategoryChoice
          categories={dataOf(categories)}
          value={query.categoryId}
          onChange={(categoryId) => filter({ categoryId })}
        />
        <Choice
          aria-label="Sort"
          options={ORDERINGS.map(({ label }) => label)}
          value={
            ORDERINGS.find(({ sort, order }) => sort === query.sort && order === query.order)?.label
          }
          onChange={sortBy}
        />
      </div>
      <GrowingList
        {...list}
        noun="products"
        pagination={query}
        otherFailure={failureOf(categories)}
        empty={<Message title="No products match" action={clear} />}
        renderItem={renderRow}
        onPagesChange={(page) => onQueryChange({ type: 'pageReached', page })}
      />
    </>
  );
}
