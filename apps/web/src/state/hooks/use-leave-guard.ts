import { createContext, use, useLayoutEffect } from 'react';
import type { LeaveGuard, Risk } from '../leave-guard';

export const LeaveGuardContext = createContext<LeaveGuard | undefined>(undefined);

function useRisk(risk: Risk | false): void {
  const guard = use(LeaveGuardContext);
  useLayoutEffect(() => (risk ? guard?.hold(risk) : undefined), [guard, risk]);
}

/** While there is a draft, the user is asked before its screen or the page is left. */
export function useDraftGuard(hasDraft: boolean, isSaving = false): void {
  useRisk(hasDraft && (isSaving ? 'saving' : 'draft'));
}

/** While a write is unanswered and not kept on the device, they are asked before the page is left. */
export function useWriteGuard(isUnanswered: boolean): void {
  useRisk(isUnanswered && 'write');
}

/** The same, for a write that may outlive the component that made it. */
export function useGuardedWrite(): <Result>(write: Promise<Result>) => Promise<Result> {
  return use(LeaveGuardContext)?.holdUntil ?? ((write) => write);
}
