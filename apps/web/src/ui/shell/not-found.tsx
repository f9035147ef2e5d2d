import type { ReactNode } from 'react';
import { Message } from '../controls/message';
import { Screen } from './screen';

export function NotFound({ wayBack }: { wayBack: ReactNode }): ReactNode {
  return (
    <Screen title="Page not found">
      <div className="card">
        <Message title="There is nothing at this address" action={wayBack}>
          The link may be mistyped, or out of date.
        </Message>
      </div>
    </Screen>
  );
}
