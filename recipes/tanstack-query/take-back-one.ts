// The bug: an optimistic change is written into the cache, so a refetch wipes it, and restoring
// the snapshot after a failure takes back later changes too.
// Here the cache holds only confirmed data, and the screen adds the pending mutations' variables.
//
//   const { shown, mutation } = useOptimisticQuery(todosQuery, api.save, applyEdit);
//   mutation.mutate(edit);
import {
  useMutation,
  useMutationState,
  useQuery,
  useQueryClient,
  type DefaultError,
  type QueryKey,
  type UseQueryOptions,
} from '@tanstack/react-query';
import { applyPending, throwIfFailed, type Apply } from '../any/take-back-one';

export function useOptimisticQuery<Data, Key extends QueryKey, Change, Result>(
  options: UseQueryOptions<Data, DefaultError, Data, Key>,
  mutationFn: (change: Change) => Promise<Result>,
  apply: Apply<Data, Change>,
) {
  const client = useQueryClient();
  const queryKey: QueryKey = options.queryKey;
  const mutationKey = ['optimistic', queryKey];
  const query = useQuery(options);

  const mutation = useMutation({
    mutationKey,
    mutationFn: async (change: Change) => throwIfFailed(await mutationFn(change)),
    async onSuccess(_result, change) {
      // A read under way may predate the change.
      await client.cancelQueries({ queryKey, exact: true });
      client.setQueryData<Data>(queryKey, (data) =>
        data === undefined ? data : apply(data, change),
      );
    },
    // Not returned: a refused change would stay pending, and on screen, until the refetch landed.
    onSettled: () => void client.invalidateQueries({ queryKey }),
  });

  const pending = useMutationState({
    filters: { mutationKey, exact: true, status: 'pending' },
    // Keys carry no types, but only the mutation above has this one.
    select: ({ state }) => ({ change: state.variables as Change }),
  });
  const { data } = query;
  const shown = data === undefined ? undefined : applyPending<Data, Change>(data, pending, apply);

  return { shown, query, mutation };
}
