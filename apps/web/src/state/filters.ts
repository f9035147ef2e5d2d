/** `undefined` clears a filter. Those left out keep their values. */
export interface FiltersAction<Filters> {
  type: 'filtersChanged';
  filters: Partial<Filters>;
}

export function filtersReducer<Filters extends object>(
  state: Filters,
  { filters }: FiltersAction<Filters>,
): Filters {
  for (const name in filters) {
    if (filters[name] !== state[name]) return { ...state, ...filters };
  }
  return state;
}
