/** With a set-up in its query, the home page's address is a link to the lab. */
export function pageAt({
  pathname,
  search,
}: {
  pathname: string;
  search: string;
}): 'home' | 'lab' | 'scorecard' | 'dashboard' {
  if (pathname === '/') return search.length > 1 ? 'lab' : 'home';
  if (/^\/compare\/?$/.test(pathname)) return 'lab';
  return /^\/scorecard\/?$/.test(pathname) ? 'scorecard' : 'dashboard';
}
