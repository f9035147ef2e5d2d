import { use, type ReactNode } from 'react';
import { Heading } from '../controls/heading';
import { ViewContext } from '../view-context';
import styles from './screen.module.css';

interface ScreenProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Screen({ title, actions, children }: ScreenProps): ReactNode {
  const { embedded } = use(ViewContext);
  return (
    <div className={styles.screen}>
      {!embedded && <title>{`${title} · State Lab`}</title>}
      <div className={styles.top}>
        <Heading level={1}>{title}</Heading>
        {actions}
      </div>
      {children}
    </div>
  );
}
