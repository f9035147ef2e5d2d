import { MAX_SEARCH_LENGTH } from '@state-lab/shared';
import { createContext, use, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useOnNavigation } from '@/state/hooks/use-list-url';
import { DEFAULT_TIMINGS } from '@/client/timings';

export const SearchDelayContext = createContext(DEFAULT_TIMINGS.searchDelay);

interface SearchBoxProps {
  label: string;
  /** The search in force. */
  value: string | undefined;
  onSearch: (value: string | undefined) => void;
}

const clean = (text: string): string => text.trim().normalize();

/** Owns what is being typed, so a keystroke renders nothing else. */
export function SearchBox({ label, value = '', onSearch }: SearchBoxProps): ReactNode {
  const searchDelay = use(SearchDelayContext);
  const [typed, setTyped] = useState<string>();
  const [isComposing, setComposing] = useState(false);
  const text = typed ?? value;

  // The box follows a change made elsewhere, but never the echo of its own search.
  const [previous, setPrevious] = useState(value);
  if (value !== previous) {
    setPrevious(value);
    // Scenario: typing-kept
    if (value !== clean(text)) setTyped(undefined);
  }
  // A search that is still to come would undo the navigation. Scenario: back-while-typing
  useOnNavigation(() => setTyped(undefined));

  const search = useEffectEvent(() => onSearch(clean(text) || undefined));

  useEffect(() => {
    if (isComposing || clean(text) === value) return undefined;
    const timer = setTimeout(() => search(), searchDelay);
    return () => clearTimeout(timer);
  }, [text, value, isComposing, searchDelay]);

  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={MAX_SEARCH_LENGTH}
      value={text}
      onChange={({ target }) => setTyped(target.value)}
      onCompositionStart={() => setComposing(true)}
      onCompositionEnd={() => setComposing(false)}
    />
  );
}
