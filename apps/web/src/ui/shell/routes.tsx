import { fromDigits, idSchema } from '@state-lab/shared';
import type { ComponentType, ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { NotFound } from './not-found';

/** For a path with `:id`. The screen gets it as a number. */
export function WithId({ screen: Screen }: { screen: ComponentType<{ id: number }> }): ReactNode {
  const id = fromDigits(idSchema).safeParse(useParams().id).data;
  return id ? <Screen id={id} /> : <NoSuchScreen />;
}

export function NoSuchScreen(): ReactNode {
  return (
    <NotFound
      wayBack={
        <Link className="button" to="../users">
          Go to the users
        </Link>
      }
    />
  );
}
