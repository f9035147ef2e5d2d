import { useEffect, useEffectEvent, useRef, useState, type KeyboardEvent } from 'react';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';

const PAUSE = 1500;

/** On a closed select, each of these keys chooses another option. */
const STEPPING_KEY = /^(Arrow.*|Page.*|Home|End|\S)$/u;

interface SettledChoice<Value> {
  value: Value;
  onChange: (value: Value | undefined) => void;
  onKeyDown: (event: KeyboardEvent) => void;
  onPointerDown: () => void;
  onBlur: () => void;
}

/**
 * The props of a `Choice` that saves. A pick from the open list is saved at once. Keys pass other
 * options on their way, so theirs is a draft until Enter, a blur or a pause. Escape drops it.
 */
export function useSettledChoice<Value>(
  saved: Value,
  onSave: (value: Value) => void,
): SettledChoice<Value> {
  const [draft, setDraft] = useState<Value>();
  const isStepping = useRef(false);
  useWriteGuard(draft !== undefined);

  function settleOn(value: Value | undefined): void {
    setDraft(undefined);
    if (value !== undefined) onSave(value);
  }

  const saveDraft = useEffectEvent(() => settleOn(draft));
  useEffect(() => {
    if (draft === undefined) return undefined;
    const timer = setTimeout(() => saveDraft(), PAUSE);
    return () => clearTimeout(timer);
  }, [draft]);
  // Back takes the select away without a blur.
  useEffect(() => () => saveDraft(), []);

  return {
    value: draft ?? saved,
    onChange(value) {
      if (isStepping.current) setDraft(value === saved ? undefined : value);
      else settleOn(value);
      isStepping.current = false;
    },
    onKeyDown({ key, altKey }) {
      isStepping.current = STEPPING_KEY.test(key) && !altKey;
      if (key === 'Enter') settleOn(draft);
      if (key === 'Escape') setDraft(undefined);
    },
    onPointerDown: () => void (isStepping.current = false),
    onBlur: () => settleOn(draft),
  };
}
