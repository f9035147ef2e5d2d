import { LAB_PARAMETERS } from '@/lab/parameters';

type Page = 'home' | 'lab' | 'tour' | 'scorecard' | 'dashboard';

const PAGES = new Map<string, Page>([
  ['/compare', 'lab'],
  ['/tour', 'tour'],
  ['/scorecard', 'scorecard'],
]);

/** With a set-up in its query, the home page's address is a link to the lab. */
export function pageAt({ pathname, search }: { pathname: string; search: string }): Page {
  if (pathname !== '/') return PAGES.get(pathname.replace(/\/$/, '')) ?? 'dashboard';
  const given = new URLSearchParams(search);
  return LAB_PARAMETERS.some((name) => given.has(name)) ? 'lab' : 'home';
}
