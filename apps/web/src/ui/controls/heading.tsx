import { use, type ReactNode } from 'react';
import { ViewContext } from '../view-context';

interface HeadingProps {
  level: 1 | 2;
  className?: string;
  children: ReactNode;
}

/** In a pane, a screen's headings come under the page's and the pane's own. */
export function Heading({ level, ...props }: HeadingProps): ReactNode {
  const { embedded } = use(ViewContext);
  const Tag = level === 1 ? (embedded ? 'h3' : 'h1') : embedded ? 'h4' : 'h2';
  return <Tag {...props} />;
}
