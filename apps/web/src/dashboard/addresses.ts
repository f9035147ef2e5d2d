// The static site is a build of the mock mode. Its host has one page and no rewrites, so there the
// address is kept after the #.
export const IS_STATIC_SITE = import.meta.env.MODE === 'mock' && import.meta.env.PROD;

/** For an address such as `/users?page=2`. */
export const hrefOf = (address: string): string => (IS_STATIC_SITE ? `#${address}` : address);

export function addressOf(href: string): { pathname: string; search: string } {
  const url = new URL(href);
  if (!IS_STATIC_SITE) return url;
  const [, pathname, search = ''] = /^#?([^?]*)(.*)$/.exec(url.hash) ?? [];
  return { pathname: pathname || '/', search };
}
