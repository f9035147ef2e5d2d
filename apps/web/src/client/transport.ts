export interface FeedListener {
  onOpen: () => void;
  onMessage: (text: string) => void;
  onClose: () => void;
}

interface OnlineStatus {
  isOnline: () => boolean;
  /** Returns a function that unsubscribes. */
  subscribe: (onChange: () => void) => () => void;
}

/** All that the client needs from the browser's network, so that faults can be put in between. */
export interface Transport {
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** One connection. Returns a function that closes it, after which the listener hears nothing. */
  openFeed: (url: string, listener: FeedListener) => () => void;
  online: OnlineStatus;
}

export const browserTransport: Transport = {
  fetch: (url, init) => fetch(url, init),
  openFeed(url, { onOpen, onMessage, onClose }) {
    const socket = new WebSocket(url);
    socket.onopen = onOpen;
    socket.onclose = onClose;
    socket.onmessage = ({ data }) => onMessage(String(data));
    return () => {
      socket.onopen = socket.onclose = socket.onmessage = null;
      socket.close();
    };
  },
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
