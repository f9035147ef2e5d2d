import { createContext } from 'react';

export interface Waiting {
  /** A sentence, such as "You are offline." */
  reason: string;
  onRetry?: () => void;
  onDiscard?: () => void;
}

/** Has a value while the cart's pending changes cannot be sent. */
export const WaitingContext = createContext<Waiting | undefined>(undefined);
