import { createContext } from 'react';

/** What the header says while offline. It must fit on one line of a phone. */
export const OfflineMessageContext = createContext('You are offline.');
