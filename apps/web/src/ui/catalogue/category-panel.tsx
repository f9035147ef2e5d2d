import { isolate, newCategorySchema, subtreeIds, type Category } from '@state-lab/shared';
import { useRef, useState, type ReactNode } from 'react';
import type { CategoryCreation } from '@/client/catalogue/writes';
import type { Failure, Outcome } from '@/client/failure';
import { checkForm } from '@/state/form-check';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';
import { useSubmission } from '@/state/hooks/use-submission';
import { tidy } from '@/state/typed-input';
import { ConfirmDelete } from '../controls/confirm-delete';
import { describeRefusal } from '../failed-write';
import { formatCount } from '../format';
import { Added } from './added';
import styles from './catalogue.module.css';
import { NameForm } from './name-form';

export type CreateCategory = (write: CategoryCreation) => Promise<Outcome<Category>>;

interface CategoryPanelProps {
  category: Category;
  tree: Category[];
  onCreate: CreateCategory;
  onAdded: (category: Category) => void;
  onDelete: () => void;
}

export function CategoryPanel({
  category,
  tree,
  onCreate,
  onAdded,
  onDelete,
}: CategoryPanelProps): ReactNode {
  const [name, setName] = useState('');
  const [errorText, setErrorText] = useState<string>();
  const [failed, setFailed] = useState<{ failure: Failure; parentId: number }>();
  const [added, setAdded] = useState<{ name: string; to: string }[]>([]);
  const { submission, edited, submit } = useSubmission('the new category');
  const lastSent = useRef<string>(undefined);
  const isSending = submission.status === 'sending';
  useDraftGuard(tidy(name) !== '', isSending);
  // A name is only taken among its siblings.
  const isElsewhere = failed?.failure.errors && failed.parentId !== category.id;
  const failure = useCurrentFailure(isElsewhere ? undefined : failed?.failure);
  const parent = tree.find(({ id }) => id === category.parentId);
  const count = subtreeIds(tree, category.id).length;
  const going =
    count === 1 ? '1 category goes, and its' : `${formatCount(count)} categories go, and their`;

  async function create(): Promise<void> {
    const { fields, errors } = checkForm(newCategorySchema, {
      parentId: { value: category.id },
      name: { value: tidy(name) },
    });
    setErrorText(errors?.name);
    setFailed(undefined);
    setAdded([]);
    if (!fields) return;
    // The same name keeps its idempotency key however it was retyped, so an unconfirmed one is not "taken".
    if (fields.name !== lastSent.current) edited();
    lastSent.current = fields.name;
    const outcome = await submit((idempotencyKey) =>
      onCreate({ idempotencyKey: `${idempotencyKey}/${category.id}`, fields }),
    );
    if (outcome.failure) return setFailed({ failure: outcome.failure, parentId: category.id });
    setName('');
    setAdded([{ name: fields.name, to: category.name }]);
    onAdded(outcome.data);
  }

  function type(text: string): void {
    setName(text);
    setErrorText(undefined);
    setFailed(undefined);
  }

  return (
    <div className={`card ${styles.panel}`}>
      <div className={styles.title}>
        <h2>{category.name}</h2>
        {parent && (
          <ConfirmDelete
            key={category.id}
            name={category.name}
            consequence={`${going} products move to ${isolate(parent.name)}.`}
            onConfirm={onDelete}
          />
        )}
      </div>
      <NameForm
        label="New category name"
        action="Add category"
        value={name}
        errorText={errorText ?? (failure && describeRefusal('the new category', failure))}
        isBusy={isSending}
        onChange={type}
        onSubmit={() => void create()}
      />
      <Added items={added} />
    </div>
  );
}
