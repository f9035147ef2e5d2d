import { useEffect, useState } from 'react';
import { useHistory } from './use-history';

/** A navigation that has been stopped, until the user decides. */
export interface LeaveQuestion {
  leave: () => void;
  stay: () => void;
}

/** While active, stops links, Back and Forward. The browser itself asks before a reload. */
export function useLeaveGuard(isActive: boolean): LeaveQuestion | undefined {
  const history = useHistory();
  const [question, setQuestion] = useState<LeaveQuestion>();

  useEffect(() => {
    if (!isActive) return undefined;
    const stay = () => setQuestion(undefined);
    const unblock = history.block(({ retry }) => {
      function leave(): void {
        stay();
        unblock();
        retry();
      }
      setQuestion({ leave, stay });
    });
    return () => {
      stay();
      unblock();
    };
  }, [history, isActive]);

  return question;
}
