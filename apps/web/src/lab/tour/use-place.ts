import { oneOf } from '@state-lab/shared';
import { useEffect, useState } from 'react';
import * as z from 'zod/mini';
import { addressOf, hrefOf } from '@/dashboard/addresses';
import { fromSearch, toSearch } from '@/state/list-url';
import { STEPS } from './steps';

export const LEVELS = ['textbook', 'hardened'] as const;

const placeSchema = z.object({
  step: z.optional(oneOf(STEPS.map(({ id }) => id))),
  level: z._default(oneOf(LEVELS), 'textbook'),
  /** Implementation ids, of either level, with commas between. */
  columns: z.optional(z.string()),
});

type Place = z.output<typeof placeSchema>;

/** Where the reader is, kept in the address. Each step is an element with the step's id. */
export function usePlace(): [Place, (change: Partial<Place>) => void] {
  const [opened] = useState(() => fromSearch(placeSchema, addressOf(location.href).search));
  const [place, setPlace] = useState(opened);

  useEffect(() => {
    if (opened.step) document.getElementById(opened.step)?.scrollIntoView();

    const isReached = ({ id }: { id: string }) =>
      (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < innerHeight / 3;
    function follow(): void {
      const step = STEPS.findLast(isReached)?.id;
      setPlace((before) => (before.step === step ? before : { ...before, step }));
    }
    addEventListener('scroll', follow);
    return () => removeEventListener('scroll', follow);
  }, [opened]);

  const address = `/tour${toSearch(placeSchema, place).replaceAll('%2C', ',')}`;
  useEffect(() => history.replaceState(null, '', hrefOf(address)), [address]);

  return [place, (change) => setPlace({ ...place, ...change })];
}
