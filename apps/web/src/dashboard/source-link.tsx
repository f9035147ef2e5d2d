import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { hrefOf } from './addresses';
import { libraries, type Registration } from './implementations';

/** The Source tool's subject for a screen's address, such as `/users/42`. */
export function featureAt(address: string): string {
  if (/^\/users\/./.test(address)) return 'profile';
  if (address.startsWith('/shop')) return 'cart';
  return address.startsWith('/catalogue') ? 'catalogue' : 'users';
}

/** Opens this screen's files, beside those of its twin. */
export function SourceLink({ current }: { current: Registration }): ReactNode {
  const source = featureAt(useLocation().pathname.slice(current.id.length + 1));
  const twins = libraries.find(({ members }) => members.includes(current))?.members ?? [];
  const other = [...twins, libraries[0]?.hardened].find((each) => each !== current);
  return (
    <a
      className="button quiet"
      href={hrefOf(`/compare?panes=${current.id},${other?.id}&tool=source&source=${source}`)}
    >
      Source
    </a>
  );
}
