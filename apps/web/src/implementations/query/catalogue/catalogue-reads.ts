import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Category, Product, ProductQuery } from '@state-lab/shared';
import { useEnvironment } from '@/implementations/environment';
import type { Paged, RequestState } from '@/state/request';
import { toRequestState } from '../requests/to-request-state';
import { catalogueQueries } from './catalogue-queries';

export function useProductPage(query: ProductQuery): RequestState<Paged<Product>> {
  const { connection } = useEnvironment();
  return toRequestState(
    useQuery({
      ...catalogueQueries.products(connection, query),
      placeholderData: keepPreviousData,
    }),
  );
}

export function useCategories(): RequestState<Category[]> {
  return toRequestState(useQuery(catalogueQueries.categories(useEnvironment().connection)));
}
