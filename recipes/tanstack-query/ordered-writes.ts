// The bug: two quick mutations travel side by side, and the server may apply the older one last.
// If one queue for each hook will do, `scope: { id }` on `useMutation` is the whole fix. This takes
// the scope from the variables, so one hook can serve a list, and no row waits for another.
//
//   const save = useOrderedMutation({ mutationFn: api.save }, (todo) => `todo/${todo.id}`);
//   save(todo).catch(showError);
import {
  MutationObserver,
  useQueryClient,
  type DefaultError,
  type UseMutationOptions,
} from '@tanstack/react-query';

/** Returns a function like `mutateAsync`. For state, give a `mutationKey` and use `useMutationState`. */
export function useOrderedMutation<Data, Variables, Context>(
  options: UseMutationOptions<Data, DefaultError, Variables, Context>,
  scopeOf: (variables: Variables) => string,
): (variables: Variables) => Promise<Data> {
  const client = useQueryClient();

  return async (variables) => {
    const scope = { id: scopeOf(variables) };
    const observer = new MutationObserver(client, { ...options, scope });
    try {
      return await observer.mutate(variables);
    } finally {
      // The cache keeps a mutation for as long as it is observed.
      observer.reset();
    }
  };
}
