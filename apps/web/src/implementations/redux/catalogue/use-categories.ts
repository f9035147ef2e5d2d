import type { Category } from '@state-lab/shared';
import { mapData, type RequestState } from '@/state/request';
import { useAppSelector } from '../hooks';
import { useRead } from '../requests/use-read';
import { categoriesRead } from './catalogue-reads';
import { fetchCategories } from './catalogue-requests';
import { selectCategories } from './categories-slice';

export function useCategories(): RequestState<Category[]> {
  const categories = useAppSelector(selectCategories);
  return mapData(useRead(categoriesRead, fetchCategories, undefined), () => categories);
}
