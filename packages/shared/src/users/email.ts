import { withoutInvisibles } from '../records/folding';

// RFC 5321's grammar, with the letters beyond ASCII that RFC 6531 adds.
const ATOMS = /^[^\s"(),.:;<>@[\\\]]+(\.[^\s"(),.:;<>@[\\\]]+)*$/;
const QUOTED = /^"(?:[^"\\]|\\.)+"$/;
const HOST_NAME = /^([a-z\d][a-z\d-]*\.)+[a-z][a-z\d-]+$/;

const MAX_BYTES = 254;

function parseHost(host: string): string | undefined {
  return URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : undefined;
}

/** The domain as DNS spells it (`bücher` is `xn--bcher-kva`), or an IP address in brackets. */
function domainKey(domain: string): string | undefined {
  if (HOST_NAME.test(domain)) return domain;
  const [, v4, v6] = /^\[(?:([\d.]+)|ipv6:([\da-f:.]+))\]$/.exec(domain) ?? [];
  if (v4) return parseHost(v4) === v4 ? domain : undefined;
  if (v6) return parseHost(`[${v6}]`);
  // A URL would read these as the start of its next part, or as an escape.
  const host = /[\s/\\?#:%]/.test(domain) ? undefined : parseHost(domain);
  return host && HOST_NAME.test(host) ? host : undefined;
}

/** Quotes are only spelling: `"ada"` is `ada`. */
function mailboxKey(mailbox: string): string | undefined {
  if (QUOTED.test(mailbox)) return mailbox.slice(1, -1).replace(/\\(.)/g, '$1');
  return ATOMS.test(mailbox) ? mailbox : undefined;
}

/** What every spelling of an address has in common, or nothing if mail could not reach it. */
export function emailKey(email: string): string | undefined {
  const plain = withoutInvisibles(email).toLowerCase().normalize('NFC');
  const [, before = '', after = ''] = /^(.+)@(.+)$/.exec(plain) ?? [];
  const [mailbox, domain] = [mailboxKey(before), domainKey(after)];
  if (!mailbox || !domain) return undefined;
  const key = `${mailbox.replaceAll('ς', 'σ')}@${domain}`;
  return new TextEncoder().encode(key).length <= MAX_BYTES ? key : undefined;
}
