import { useEffect, useRef, type ReactNode } from 'react';
import { Link, useLocation, useNavigate, useResolvedPath, type LinkProps } from 'react-router';
import * as z from 'zod/mini';

const listSchema = z.object({ pathname: z.string(), search: z.string() });

/** `to` is a user's id, or "new". It carries the list's address to the editor, in the history entry. */
export function ProfileLink(props: LinkProps): ReactNode {
  const { pathname, search } = useLocation();
  return <Link {...props} state={{ pathname, search }} />;
}

/** The list, as it was when the editor was opened from it, and whether Back leads there. */
export function useWayBack(): { to: string; isPrevious: boolean } {
  const list = listSchema.safeParse(useLocation().state).data;
  const { pathname } = useResolvedPath('../users');
  return { to: pathname + (list?.search ?? ''), isPrevious: list?.pathname === pathname };
}

/**
 * Leaves the editor. Replacing it with the list would leave the list in the history twice, and the
 * first Back would do nothing. The list reads from its entry whom to say was added.
 */
export function ReturnToList({ added }: { added: object | undefined }): null {
  const navigate = useNavigate();
  const { to, isPrevious } = useWayBack();
  // Strict Mode runs an effect twice, and this one must not go back twice.
  const hasLeft = useRef(false);

  useEffect(() => {
    async function leave(): Promise<void> {
      if (isPrevious) await navigate(-1);
      if (!isPrevious || added) await navigate(to, { replace: true, state: { added } });
    }
    if (!hasLeft.current) void leave();
    hasLeft.current = true;
  }, [navigate, to, isPrevious, added]);
  return null;
}
