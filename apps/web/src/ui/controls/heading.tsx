import { use, type ReactNode } from 'react';
import { ViewContext } from '../view-context';

interface HeadingProps {
  level: 1 | 2;
  className?: string;
  children: ReactNode;
}

/** When embedded, a screen's headings come under those of the page around it. */
export function Heading({ level, ...props }: HeadingProps): ReactNode {
  const { embedded } = use(ViewContext);
  const Tag = level === 1 ? (embedded ? 'h3' : 'h1') : embedded ? 'h4' : 'h2';
  return <Tag {...props} />;
}
