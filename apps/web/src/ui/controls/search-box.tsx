import { MAX_SEARCH_LENGTH } from '@state-lab/shared';
import { use, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { ViewContext } from '../view-context';

interface SearchBoxProps {
  label: string;
  /** The search in force. */
  value: string | undefined;
  onSearch: (value: string | undefined) => void;
}

const clean = (text: string): string => text.trim().normalize();

/** Owns what is being typed, so a keystroke renders nothing else. */
export function SearchBox({ label, value = '', onSearch }: SearchBoxProps): ReactNode {
  const { searchDelay } = use(ViewContext);
  const [text, setText] = useState(value);
  const [isComposing, setComposing] = useState(false);
  const [known, setKnown] = useState(value);

  // The box follows a change made elsewhere, such as Back, but never the echo of its own search.
  // Scenario: back-forward, typing-kept
  const [previous, setPrevious] = useState(value);
  if (value !== previous) {
    setPrevious(value);
    setKnown(value);
    if (value !== known) setText(value);
  }

  const search = useEffectEvent(() => {
    setKnown(clean(text));
    onSearch(clean(text) || undefined);
  });

  useEffect(() => {
    if (isComposing || clean(text) === known) return undefined;
    const timer = setTimeout(() => search(), searchDelay);
    return () => clearTimeout(timer);
  }, [text, known, isComposing, searchDelay]);

  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={MAX_SEARCH_LENGTH}
      value={text}
      onChange={({ target }) => setText(target.value)}
      onCompositionStart={() => setComposing(true)}
      onCompositionEnd={() => setComposing(false)}
    />
  );
}
