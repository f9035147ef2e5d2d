import { readJson } from '@state-lab/shared';
import { shorten } from '../shorten';

/** One item of a list or a record, or a whole plain value. */
export interface Part {
  text: string;
  differs: boolean;
}

/** A longer list is cut down to where it differs. */
const MAX_PARTS = 6;
const MAX_DIFFERENCES = 3;
const MAX_LENGTH = 140;

function itemsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.map(inWords);
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).map(([name, each]) => `${name}: ${inWords(each)}`);
  }
  if (typeof value === 'boolean') return [value ? 'yes' : 'no'];
  if (typeof value === 'number') return [String(value)];
  // An alert's text runs into its button's.
  return typeof value === 'string' && value ? [value.replace(/([a-z]\.)(?=[A-Z])/g, '$1 ')] : [];
}

const inWords = (value: unknown): string => itemsOf(value).join(', ') || 'none';

/** Marks the items that the other list lacks, or if there are none, those that are out of place. */
function markAgainst(items: string[], others: string[]): Part[] {
  const hasOwn = items.some((item) => !others.includes(item));
  return items.map((item, at) => ({
    text: shorten(item, MAX_LENGTH),
    differs: hasOwn ? !others.includes(item) : item !== others[at],
  }));
}

function cutDown(parts: Part[]): Part[] {
  if (parts.length <= MAX_PARTS) return parts;
  const kept = parts.filter(({ differs }) => differs).slice(0, MAX_DIFFERENCES);
  if (kept.length === 0) return [{ text: `${parts.length} items`, differs: false }];
  return parts.flatMap((part, at) => {
    if (kept.includes(part)) return part;
    const before = parts[at - 1];
    return !before || kept.includes(before) ? { text: '…', differs: false } : [];
  });
}

/** Puts a JSON value in words, and marks where it differs from another. */
export function compareValues(json: string, otherJson: string): Part[] {
  const items = itemsOf(readJson(json));
  if (items.length === 0) return [{ text: 'none', differs: true }];
  return cutDown(markAgainst(items, itemsOf(readJson(otherJson))));
}
