export interface OnlineStatus {
  isOnline: () => boolean;
  /** Returns a function that unsubscribes. */
  subscribe: (onChange: () => void) => () => void;
}

/** All that the client needs from the browser's network, so that faults can be put in between. */
export interface Transport {
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  online: OnlineStatus;
}

export const browserTransport: Transport = {
  fetch: (url, init) => fetch(url, init),
  online: {
    isOnline: () => navigator.onLine,
    subscribe(onChange) {
      addEventListener('online', onChange);
      addEventListener('offline', onChange);
      return () => {
        removeEventListener('online', onChange);
        removeEventListener('offline', onChange);
      };
    },
  },
};
