import { endpoints } from '@state-lab/shared';
import type { Driver } from '@/scenarios/driver/stage';
import { plainly, type Note, type TakeNote } from './happening';

interface Listener {
  note: TakeNote;
  /** Each tab, as it opens. It returns the tab's number. */
  onTab: (driver: Driver) => number;
  /** Whatever the server tells the second client. */
  onAnswer: (answer: unknown, askedAt: number) => void;
  onRestore: () => void;
}

/** The same driver, which also tells of everything done with it that leaves no trace in the page. */
export function narrate(driver: Driver, listener: Listener): Driver {
  const { note, onAnswer } = listener;
  const { network, device } = driver;
  const tab = listener.onTab(driver);
  const act = (text: string) => note({ kind: 'action', text, tab });
  const tell = (text: string, kind: Note['kind'] = 'event') => note({ kind, text });

  return {
    ...driver,
    open: (path) => (act(`Open ${path}`), driver.open(path)),
    back: () => (act('Press Back'), driver.back()),
    forward: () => (act('Press Forward'), driver.forward()),
    reload: () => (act('Reload the page'), driver.reload()),
    closeTab: () => (act('Close the tab'), driver.closeTab()),
    device: { ...device, fill: () => (tell('The device’s storage is full'), device.fill()) },

    async openTab(path) {
      tell(`Another tab opens at ${path}`);
      return narrate(await driver.openTab(path), listener);
    },

    wouldAsk() {
      const asks = driver.wouldAsk();
      const text = asks ? 'Would ask before a reload' : 'Would reload without asking';
      note({ kind: 'screen', subject: 'prompt', text, tab });
      return asks;
    },

    restoreBackup() {
      tell('The backup is restored', 'other');
      listener.onRestore();
      return driver.restoreBackup();
    },

    network: {
      ...network,
      setOffline(isOffline) {
        tell(isOffline ? 'The device goes offline' : 'The device is back online');
        network.setOffline(isOffline);
      },
      // A feed that drops or returns is seen on the screen, and a muted one is not.
      setFeedFault(fault) {
        if (fault === 'muted') tell('The feed stops announcing changes');
        network.setFeedFault(fault);
      },
    },

    async server(name, call) {
      const askedAt = performance.now();
      const answer = await driver.server(name, call);
      if (endpoints[name].method !== 'GET') {
        const verb = name
          .replace(/^[a-z]+/, '$&s')
          .replace(/[A-Z]/g, ' $&')
          .toLowerCase();
        const ids = Object.entries(call.params ?? {}).filter(([key]) => key !== 'cartId');
        const subject = ['Someone else', verb, ...ids.map(([, id]) => String(id))].join(' ');
        const text = call.body ? `${subject} (${plainly(JSON.stringify(call.body))})` : subject;
        note({ kind: 'other', text, subject }, askedAt);
      }
      onAnswer(answer, askedAt);
      return answer;
    },
  };
}
