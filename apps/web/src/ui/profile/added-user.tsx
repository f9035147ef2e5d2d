import { isolate } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import * as z from 'zod/mini';
import styles from './added-user.module.css';

/** What the editor leaves in the history entry of the list that it returns to. */
const stateSchema = z.object({ added: z.object({ name: z.string(), email: z.string() }) });

/** The list stays as it was left, so a new user is seldom among its rows. */
export function AddedUser({ onShow }: { onShow: (email: string) => void }): ReactNode {
  const added = stateSchema.safeParse(useLocation().state).data?.added;
  return (
    added && (
      <p className={styles.added}>
        <output>{`Added ${isolate(added.name)}.`}</output>
        <button type="button" onClick={() => onShow(added.email)}>
          Show in the list
        </button>
      </p>
    )
  );
}
